import { spawnSync } from 'node:child_process';

/**
 * The first Python that can import these modules: `$PYTHON`, the one on the path, or the system's own, to which
 * apt's packages belong. If there is none, the error ends with `advice`.
 */
export function findPython(modules, advice) {
  const candidates = process.env.PYTHON ? [process.env.PYTHON] : ['python3', '/usr/bin/python3', 'python'];
  const script = `import importlib.util as u, sys; sys.exit(not all(map(u.find_spec, sys.argv[1:])))`;
  const python = candidates.find((command) => spawnSync(command, ['-c', script, ...modules]).status === 0);
  if (python) return python;
  throw new Error(`No Python (${candidates.join(', ')}) has all of ${modules.join(', ')}. ${advice}`);
}

export const findDjango = () =>
  findPython(
    ['django', 'rest_framework', 'django_filters', 'drf_spectacular'],
    `Install them with one of:
  sudo apt-get install python3-django python3-djangorestframework python3-django-filters python3-djangorestframework-spectacular
  python3 -m pip install -r demo/django/requirements.txt`,
  );
