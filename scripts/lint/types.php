<?php

/**
 * Checks that classes declare every type and name only classes that exist. Loading them has PHP check each signature
 * against its parent's, and strict_types has it check each call that the tests make.
 *
 * Usage: php types.php SOURCE,SOURCE,... FILE...
 */

declare(strict_types=1);

require 'Twig/autoload.php';
foreach (['Form', 'HttpFoundation', 'Security/Csrf'] as $component) {
    require_once "Symfony/Component/$component/autoload.php";
}

$source = explode(',', $argv[1]);
spl_autoload_register(function (string $class) use ($source): void {
    foreach ($source as $path) {
        if (preg_match('/^[a-z ]*\b' . basename(strtr($class, '\\', '/')) . '\b/m', file_get_contents($path))) {
            require_once $path;
        }
    }
});

$problems = [];
$check = function (string $where, ?ReflectionType $type) use (&$problems): void {
    if ($type === null) {
        $problems[] = "$where has no type.";
    }
    preg_match_all('/[\w\\\\]*[A-Z][\w\\\\]*/', (string) $type, $names);
    foreach ($names[0] as $name) {
        if (!class_exists($name) && !interface_exists($name)) {
            $problems[] = "$where names $name, which does not exist.";
        }
    }
};

foreach (array_slice($argv, 2) as $path) {
    if (!str_contains(file_get_contents($path), 'declare(strict_types=1);')) {
        $problems[] = "$path does not declare strict_types.";
    }
    require_once $path;
    foreach ([...get_declared_classes(), ...get_declared_interfaces(), ...get_declared_traits()] as $name) {
        $class = new ReflectionClass($name);
        if ($class->getFileName() !== realpath($path)) {
            continue;
        }
        foreach ($class->getProperties() as $property) {
            if ($property->class === $name) {
                $check("$path: \$$property->name", $property->getType());
            }
        }
        foreach ($class->getMethods() as $method) {
            if ($method->getFileName() !== realpath($path)) {
                continue;
            }
            $where = "$path:{$method->getStartLine()}: $method->name()";
            if (!$method->isConstructor() && !$method->isDestructor()) {
                $check($where, $method->getReturnType());
            }
            foreach ($method->getParameters() as $parameter) {
                $check("$where's \$$parameter->name", $parameter->getType());
            }
        }
    }
}

foreach ($problems as $problem) {
    echo "$problem\n";
}
exit($problems ? 1 : 0);
