<?php

declare(strict_types=1);

namespace App\Twig;

use Twig\Markup;

/** What the options of a form's fields mean beyond their types: errors, choices and values. */
final class PolarisFields
{
    private const DECIMAL = '/^-?\d+(\.\d{1,99})?$/D';
    private const TIME_FORMATS = [
        'date' => 'Y-m-d',
        'datetime-local' => 'Y-m-d\TH:i:s',
        'time' => 'H:i:s',
        'month' => 'Y-m',
        'week' => 'o-\WW',
    ];

    /** One message a line. Symfony's form errors and violations have `getMessage`, as exceptions do. */
    public static function messages(mixed $value, string $path, int $depth = 0): mixed
    {
        if (!is_iterable($value)) {
            return is_object($value) && method_exists($value, 'getMessage') ? $value->getMessage() : $value;
        }
        $lines = [];
        foreach (PolarisValues::items($value, $path) as $item) {
            $line = self::messages($item === false ? '' : $item ?? '', $path, PolarisValues::deeper($depth, $path));
            $line = $line instanceof Markup ? $line : PolarisValues::text($line, $path) ?? $line;
            $isText = is_string($line) || $line instanceof Markup;
            $lines[] = $isText ? PolarisHelpers::html($line) : PolarisValues::wrong('text', $line, $path);
        }
        return new Markup(implode('<br>', array_filter($lines, fn (string $line): bool => trim($line) !== '')), 'UTF-8');
    }

    /** A mapping gives each value its label, and an enum's case is its own choice. */
    public static function choices(mixed $value, string $path): mixed
    {
        if (!is_iterable($value)) {
            return $value;
        }
        $items = PolarisValues::items($value, $path);
        // `filter` and `sort` leave a list its old keys, so only text beside a key can be a label.
        $labelled = $items !== [] && !array_key_exists(0, $items) && array_filter($items, self::isLabel(...)) === $items;
        if ($labelled && isset($items['label'], $items['value'])) {
            PolarisValues::wrong('a list of choices', $value, $path);
        }
        if ($labelled && array_filter(array_keys($items), is_string(...)) === []) {
            PolarisOptions::fail($path, 'has numbers for keys, which may be its values or what a filter left of a list.'
                . ' Give each choice as { value: …, label: … }, or number the list afresh with |slice(0)');
        }

        $choice = fn (int|string $key, mixed $item): mixed => match (true) {
            $labelled => ['value' => $key, 'label' => $item],
            $item instanceof \UnitEnum => ['value' => $item, 'label' => self::labelOf($item)],
            default => $item,
        };
        return array_map($choice, array_keys($items), $items);
    }

    /** A time takes the one form that an input of this type keeps. A browser empties the input for any other. */
    public static function value(mixed $value, mixed $inputType, string $path): mixed
    {
        $format = is_string($inputType) ? self::TIME_FORMATS[$inputType] ?? null : null;
        return match (true) {
            is_bool($value) => $value ? '1' : '0',
            $value instanceof \DateTimeInterface && $format !== null => $value->format($format),
            $value instanceof Markup => PolarisValues::text($value, $path, keepElements: true),
            default => $value,
        };
    }

    /**
     * Spells what is chosen as the choices do, so that 7.5 chooses "7.50" and not the first of them.
     *
     * @param list<PolarisRecord> $choices
     */
    public static function asOffered(mixed $chosen, mixed $given, array $choices): mixed
    {
        $values = self::valuesOf($choices);
        $decimals = preg_grep(self::DECIMAL, $values) ?: [];
        [$exact, $equal] = [array_flip($values), array_combine(array_map(self::shortest(...), $decimals), $decimals)];

        $spell = function (mixed $text, mixed $original) use (&$spell, $exact, $equal): mixed {
            if ($text instanceof PolarisRecord) {
                return new PolarisRecord(['value' => $spell($text->value, $original)] + PolarisHelpers::fieldsOf($text));
            }
            $other = match (true) {
                $original instanceof \UnitEnum => $original->name,
                is_object($original) && method_exists($original, 'getId') => PolarisValues::text($original->getId(), ''),
                default => is_bool($original) ? json_encode($original) : null,
            };
            return match (true) {
                isset($exact[$text]) => $text,
                $other !== null && isset($exact[$other]) => $other,
                default => preg_match(self::DECIMAL, $text) ? $equal[self::shortest($text)] ?? $text : $text,
            };
        };
        return is_array($chosen) ? array_map($spell, $chosen, is_array($given) ? $given : []) : $spell($chosen, $given);
    }

    private static function isLabel(mixed $item): bool
    {
        return is_scalar($item) || $item instanceof Markup;
    }

    private static function labelOf(\UnitEnum $case): mixed
    {
        $method = current(array_filter(['label', 'getLabel'], fn (string $name): bool => is_callable([$case, $name])));
        return $method ? $case->$method() : (is_int($case->value ?? null) ? $case->name : $case);
    }

    private static function shortest(string $decimal): string
    {
        return str_contains($decimal, '.') ? rtrim(rtrim($decimal, '0'), '.') : $decimal;
    }

    /**
     * @param list<PolarisRecord> $choices
     * @return list<string>
     */
    private static function valuesOf(array $choices): array
    {
        $own = fn (PolarisRecord $choice): array => $choice->options
            ? self::valuesOf($choice->options)
            : [(string) ($choice->__get('value') ?? $choice->label)];
        return array_merge(...array_map($own, $choices));
    }
}
