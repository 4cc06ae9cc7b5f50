<template>
  <nav class="host-bar" aria-label="Site">
    <b>Vue</b>
    <RouterLink to="/">Shelf</RouterLink>
    <RouterLink to="/order">Order</RouterLink>
    <RouterLink to="/admin">Back office</RouterLink>
  </nav>
  <RouterView />
</template>
