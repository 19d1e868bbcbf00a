<?php
// Renders the templates that arrive as JSON on standard input, on Twig with the copied partials.

require 'Twig/autoload.php';
require "$argv[1]/src/Twig/PolarisExtension.php";
set_error_handler(fn ($level, $message, $file, $line) => throw new ErrorException("$message in $file:$line"));

$settings = ['default' => [], 'strict' => ['strict_variables' => true], 'unescaped' => ['autoescape' => false]];
$twig = new Twig\Environment(new Twig\Loader\FilesystemLoader("$argv[1]/templates"), $settings[$argv[2]]);
$twig->addExtension(new App\Twig\PolarisExtension(function () use (&$job) {
    return $job['locale'] ?? 'en';
}));

$results = [];
foreach (json_decode(stream_get_contents(STDIN), true) as $job) {
    try {
        $results[] = ['html' => $twig->createTemplate($job['source'])->render()];
    } catch (Throwable $error) {
        $results[] = ['error' => $error->getMessage()];
    }
}
echo json_encode($results);
