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
        $subject = str_ends_with($path, ' ') ? "{$path}the call" : mb_strimwidth(str_replace(' .', ' ', $path), 0, 110, '…');
        throw new \InvalidArgumentException("$subject $problem.$hint" . ($allowed && $listed ? ' Allowed: ' . implode(', ', $allowed) . '.' : ''));
    }

    private function fields(array $fields, array $given, string $path, int $depth = -1): array
    {
        $checked = [];
        foreach ($given as $name => $value) {
            $field = $fields[$name] ?? self::fail($path, "has the unknown option \"$name\"", (string) $name, array_keys($fields));
            $value = $value === null || (is_string($value) && $value !== '') ? $value : $this->read($name, $field['type'], $value, $given['type'] ?? null, "$path.$name");
            $checked[$name] = $value === null ? null : $this->check($field['type'], $value, "$path.$name", PolarisValues::deeper($depth, $path));
        }
        foreach ($fields as $name => $field) {
            $checked[$name] ??= isset($field['required']) ? self::fail($path, "needs the option \"$name\"") : $field['default'] ?? null;
        }

        [$choices, $name] = [$checked['options'] ?? $checked['choices'] ?? null, isset($checked['selected']) ? 'selected' : 'value'];
        if (is_array($choices) && isset($checked[$name]) && !is_bool($checked[$name])) {
            $checked[$name] = PolarisFields::asOffered($checked[$name], $given[$name] ?? null, $choices);
        }
        return $checked;
    }

    /** What an option's name says about its value, before its type is checked. */
    private function read(string $name, array $type, mixed $value, mixed $inputType, string $path): mixed
    {
        $takes = fn (string ...$kinds): bool => (bool) array_intersect($kinds, array_column($this->alternatives($type), 'kind'));
        return match (true) {
            // An empty field submits "", which is no date and no number.
            $value === '' => $takes('date', 'number', 'integer') && !$takes('string', 'node') ? null : $value,
            ($name === 'error' || $name === 'message') && $takes('node') => PolarisFields::messages($value, $path),
            ($name === 'options' || $name === 'choices') && $takes('list') => PolarisFields::choices($value, $path),
            ($name === 'value' || $name === 'min' || $name === 'max') && $takes('string') => PolarisFields::value($value, $inputType, $path),
            // A list that `filter` has left with its old keys.
            $name === 'selected' && is_array($value) && !array_filter(array_keys($value), 'is_string') => array_values($value),
            default => $value,
        };
    }

    private function check(array $type, mixed $value, string $path, int $depth): mixed
    {
        $members = $this->alternatives($type);
        $given = PolarisHelpers::kind($value);
        $text = $given === 'markup' ? '' : PolarisValues::text($value, $path);
        $type = count($members) === 1 ? $members[0] : $this->memberFor($members, $value, $text);
        $wanted = $type['kind'];
        $isNode = $wanted === 'node' || $wanted === 'markup';
        $text = match (true) {
            $given === 'markup' && !$isNode && $wanted !== 'object' => PolarisValues::text($value, $path),
            $value instanceof \DateTimeInterface && $wanted === 'date' => $value->format('Y-m-d'),
            default => $text,
        };
        $isText = $text !== null;
        $isNumber = is_numeric($text) && is_finite((float) $text);
        $allowed = $type['values'] ?? $this->data['icons'];

        return match (true) {
            $wanted === 'boolean' && is_bool($value), $isNode && $given === 'markup' => $value,
            $wanted === 'any' => PolarisValues::data($value, $path),
            $wanted === 'attributes' => PolarisAttributes::read($value, [], $path),
            $wanted === 'object' && ($fields = $this->whole($type, $value)) !== null => new PolarisRecord($this->fields($type['fields'], $fields, $path, $depth)),
            isset($type['shorthand']) => new PolarisRecord($this->fields($type['fields'], [$type['shorthand'] => $value], $path, $depth)),
            $wanted === 'list' && is_iterable($value) => $this->items($type['item'], $value, $path, $depth),
            $isNode && $value === false => null,
            $isNode && $given === 'list' => new Markup(implode(array_map([PolarisHelpers::class, 'html'], $this->items($type, $value, $path, $depth))), 'UTF-8'),
            $isText && ($isNode || $wanted === 'string') => $text,
            $isText && $wanted === 'enum' => in_array($text, $allowed, true) ? $text : self::fail($path, "is \"$text\", which is not allowed", $text, $allowed),
            $isText && $wanted === 'icon' => isset($allowed[$text]) ? $text : self::fail($path, "is \"$text\", which is not a Polaris icon", $text, array_keys($allowed)),
            ($wanted === 'number' || $wanted === 'integer') && $isNumber && floor((float) $text) == $text => (int) $text,
            $wanted === 'number' && $isNumber => (float) $text,
            $wanted === 'date' && $this->isDate($text) => $text,
            default => PolarisValues::wrong(implode(' or ', array_column($members, 'kind')), $value, $path),
        };
    }

    private function items(array $type, iterable $items, string $path, int $depth): array
    {
        $blank = array_filter($this->alternatives($type), fn (array $member): bool => $member['kind'] === 'node' || isset($member['shorthand']));
        $checked = [];
        foreach (PolarisValues::items($items, $path) as $item) {
            $checked[] = $this->check($type, $item ?? ($blank ? '' : null), $path . '[' . count($checked) . ']', PolarisValues::deeper($depth, $path));
        }
        return $checked;
    }

    /** The fields of a value that stands for a whole object. */
    private function whole(array $type, mixed $value): ?array
    {
        // PHP has one empty array for the empty list and the empty object.
        $isWhole = PolarisHelpers::kind($value) === 'object' || ($value === [] && !isset($type['shorthand']));
        return $isWhole ? PolarisHelpers::fieldsOf($value) : PolarisValues::properties($value, $type['fields']);
    }

    /** The member of a union that a value is meant for. */
    private function memberFor(array $members, mixed $value, ?string $text): array
    {
        $given = PolarisHelpers::kind($value);
        $kinds = ['number' => ['number', 'integer', 'node'], 'string' => ['string', 'node'], 'markup' => ['markup', 'node'], 'list' => ['list', 'node']];
        $suits = fn (array $type): bool => match (true) {
            $type['kind'] === 'object' => $this->whole($type, $value) !== null,
            $type['kind'] === 'date' => $this->isDate($text),
            $given === 'string' && $type['kind'] === 'enum' => in_array($text, $type['values'], true),
            $given === 'string' && $type['kind'] === 'icon' => isset($this->data['icons'][$text]),
            default => in_array($type['kind'], $kinds[$given] ?? [$given]),
        };
        $suitable = array_filter($members, fn (array $type): bool => $type['kind'] === 'date' && $value instanceof \DateTimeInterface)
            ?: array_filter($members, $suits)
            ?: array_filter($members, fn (array $type): bool => $type['kind'] === 'list' && is_iterable($value))
            ?: array_filter($members, fn (array $type): bool => $text !== null && !in_array($type['kind'], ['boolean', 'list']));
        return reset($suitable) ?: ['kind' => ''];
    }

    private function isDate(?string $text): bool
    {
        return preg_match('/^(\d{4})-(\d\d)-(\d\d)$/D', $text ?? '', $parts) && checkdate((int) $parts[2], (int) $parts[3], (int) $parts[1]);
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
