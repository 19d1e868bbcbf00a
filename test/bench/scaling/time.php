<?php

// Answers each example on standard input with the processor time that Twig takes to render it.

declare(strict_types=1);

require 'Twig/autoload.php';
require "$argv[1]/src/Twig/PolarisExtension.php";

$twig = new Twig\Environment(new Twig\Loader\FilesystemLoader("$argv[1]/templates"));
$twig->addExtension($polaris = new App\Twig\PolarisExtension());

$build = function (mixed $value) use (&$build, $twig, $polaris): mixed {
    return match (true) {
        !is_array($value) => $value,
        isset($value['$part']) => $polaris->render($twig, $value['$part'], $build($value['options'])),
        isset($value['$element']) => new Twig\Markup("<{$value['$element']} name=\"{$value['attributes']['name']}\">", 'UTF-8'),
        default => array_map($build, $value),
    };
};

function processorTime(): float
{
    $usage = getrusage();
    return 1000 * ($usage['ru_utime.tv_sec'] + $usage['ru_stime.tv_sec']) + ($usage['ru_utime.tv_usec'] + $usage['ru_stime.tv_usec']) / 1000;
}

while ($line = fgets(STDIN)) {
    $job = json_decode($line, true);
    $start = processorTime();
    for ($round = 0; $round < $job['repeats']; $round++) {
        $build($job['tree']);
    }
    echo processorTime() - $start, "\n";
}
