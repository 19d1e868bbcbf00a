<?php

// Renders the jobs on standard input on Twig, with values of the kinds that PHP apps have.

require 'Twig/autoload.php';
require "$argv[1]/src/Twig/PolarisExtension.php";
set_error_handler(fn ($level, $message, $file, $line) => throw new ErrorException("$message in $file:$line"));

$twig = new Twig\Environment(new Twig\Loader\FilesystemLoader("$argv[1]/templates"));
$twig->addExtension(new App\Twig\PolarisExtension());

eval(getenv('CLASSES'));

$results = [];
foreach (json_decode(stream_get_contents(STDIN), true) as $job) {
    try {
        $value = eval("return {$job['value']};");
        $results[] = ['html' => $twig->createTemplate($job['source'])->render(['value' => $value])];
    } catch (Throwable $error) {
        $results[] = ['error' => $error->getMessage()];
    }
}
echo json_encode($results);
