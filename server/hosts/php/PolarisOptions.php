<?php

declare(strict_types=1);

namespace App\Twig;

use Twig\Markup;

/** Checks options against a partial's header, fills in defaults, and names what is wrong. */
final class PolarisOptions
{
    public function __construct(private array $data, private PolarisTypes $types)
    {
    }

    /** Every option of a partial, with null for those that were not given. */
    public function forPartial(string $name, array $given): array
    {
        if (!in_array($name, $this->data['partials'], true)) {
            self::fail('Polaris:', "there is no partial \"$name\"", $name, $this->data['partials']);
        }
        $fields = $this->types->named($name)['fields'];
        return $this->fields($fields, $given, "Polaris $name: ") + array_fill_keys(array_keys($fields), null);
    }

    public static function fail(string $path, string $problem, string $wrong = '', array $allowed = []): never
    {
        $simple = fn (string $name): string => preg_replace('/[-_ ]|icon$/', '', strtolower($name));
        $distances = array_map(fn (string $name): int => levenshtein($simple($wrong), $simple($name)), $allowed);
        $nearest = $allowed ? $allowed[array_search(min($distances), $distances)] : '';
        $listed = count($allowed) <= 200;
        $hint = $allowed && (!$listed || min($distances) <= strlen($simple($nearest)) / 2) ? " Did you mean \"$nearest\"?" : '';
        $subject = str_ends_with($path, ' ') ? "{$path}the call" : str_replace(' .', ' ', $path);
        throw new \InvalidArgumentException("$subject $problem.$hint" . ($allowed && $listed ? ' Allowed: ' . implode(', ', $allowed) . '.' : ''));
    }

    private function fields(array $fields, array $given, string $path): array
    {
        $checked = [];
        foreach ($given as $name => $value) {
            $field = $fields[$name] ?? self::fail($path, "has the unknown option \"$name\"", (string) $name, array_keys($fields));
            $checked[$name] = $value === null ? null : $this->check($field['type'], $value, "$path.$name");
        }
        foreach ($fields as $name => $field) {
            $checked[$name] ??= isset($field['required']) ? self::fail($path, "needs the option \"$name\"") : $field['default'] ?? null;
        }
        return $checked;
    }

    private function check(array $type, mixed $value, string $path): mixed
    {
        $members = $this->alternatives($type);
        $given = PolarisHelpers::kind($value);
        $isText = is_scalar($value) ? !is_bool($value) : $value instanceof \Stringable || $value instanceof \BackedEnum;
        $suitable = array_filter($members, fn (array $member): bool => $this->suits($member, $value))
            ?: array_filter($members, fn (array $member): bool => count($members) === 1 || ($isText && !in_array($member['kind'], ['boolean', 'list'])));
        $type = reset($suitable) ?: ['kind' => ''];
        $wanted = $type['kind'];
        $text = $value instanceof \DateTimeInterface ? $value->format('Y-m-d') : ($isText ? PolarisHelpers::string($value) : '');
        $isNode = $wanted === 'node' || $wanted === 'markup';
        $allowed = $type['values'] ?? $this->data['icons'];

        return match (true) {
            $wanted === 'any', $wanted === 'boolean' && is_bool($value), $isNode && $given === 'markup' => $value,
            $wanted === 'attributes' => PolarisAttributes::read($value, [], $path),
            $wanted === 'object' && ($given === 'object' || ($value === [] && !isset($type['shorthand'])))
                => new PolarisRecord($this->fields($type['fields'], PolarisHelpers::fieldsOf($value), $path)),
            isset($type['shorthand']) => new PolarisRecord($this->fields($type['fields'], [$type['shorthand'] => $value], $path)),
            $wanted === 'list' && is_iterable($value) => $this->items($type['item'], $value, $path),
            $isNode && $value === false => null,
            $isNode && $given === 'list' => new Markup(implode(array_map([PolarisHelpers::class, 'html'], $this->items($type, $value, $path))), 'UTF-8'),
            $isText && ($isNode || $wanted === 'string') => $text,
            $isText && $wanted === 'enum' => in_array($text, $allowed, true) ? $text : self::fail($path, "is \"$text\", which is not allowed", $text, $allowed),
            $isText && $wanted === 'icon' => isset($allowed[$text]) ? $text : self::fail($path, "is \"$text\", which is not a Polaris icon", $text, array_keys($allowed)),
            ($wanted === 'number' || $wanted === 'integer') && is_numeric($text) && floor((float) $text) == $text => (int) $text,
            $wanted === 'number' && is_numeric($text) => (float) $text,
            $wanted === 'date' && (date_create_immutable_from_format('Y-m-d', $text) ?: null)?->format('Y-m-d') === $text => $text,
            default => self::fail($path, 'must be ' . implode(' or ', array_column($members, 'kind')) . ', not ' . ($isText ? "\"$text\"" : get_debug_type($value))),
        };
    }

    private function items(array $type, iterable $items, string $path): array
    {
        $blank = array_filter($this->alternatives($type), fn (array $member): bool => $member['kind'] === 'node' || isset($member['shorthand']));
        $checked = [];
        foreach ($items as $item) {
            $checked[] = $this->check($type, $item ?? ($blank ? '' : null), $path . '[' . count($checked) . ']');
        }
        return $checked;
    }

    /** Whether a member of a union is the one that a value is meant for. */
    private function suits(array $type, mixed $value): bool
    {
        $given = PolarisHelpers::kind($value);
        $kinds = ['number' => ['number', 'integer', 'node'], 'string' => ['string', 'node', 'date'], 'markup' => ['markup', 'node'], 'list' => ['list', 'node']];
        return match (true) {
            is_string($value) && $type['kind'] === 'enum' => in_array($value, $type['values'], true),
            is_string($value) && $type['kind'] === 'icon' => isset($this->data['icons'][$value]),
            // PHP has one empty array for the empty list and the empty object.
            $value === [] && $type['kind'] === 'object' => !isset($type['shorthand']),
            default => in_array($type['kind'], $kinds[$given] ?? [$given]),
        };
    }

    private function alternatives(array $type): array
    {
        return match ($type['kind']) {
            'ref' => $this->alternatives($this->types->named($type['name'])),
            'union' => array_merge(...array_map([$this, 'alternatives'], $type['members'])),
            default => [$type],
        };
    }
}
