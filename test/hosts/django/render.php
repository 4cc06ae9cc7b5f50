<?php
// Renders each template in a JSON list on standard input with Blade, from Debian's php-illuminate-view.

require 'Illuminate/View/autoload.php';

$compiler = new Illuminate\View\Compilers\BladeCompiler(new Illuminate\Filesystem\Filesystem(), sys_get_temp_dir());

$render = function (string $text) use ($compiler): string {
    ob_start();
    try {
        eval('?>' . $compiler->compileString($text));
        return ob_get_contents();
    } catch (Throwable $error) {
        return $error::class . ': ' . $error->getMessage();
    } finally {
        ob_end_clean();
    }
};

echo json_encode(['Blade' => array_map($render, json_decode(stream_get_contents(STDIN)))]);
