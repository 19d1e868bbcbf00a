<?php

declare(strict_types=1);

namespace App\Twig;

use Twig\Markup;

/** What PHP's own values stand for: text, a list, fields or data. */
final class PolarisValues
{
    public const REPEATS = 10_000;
    private const DEPTH = 200;
    private const ITEMS = 1_000_000;
    private const CHARACTERS = 50_000_000;

    /** A value's text, if it has one. In a field for HTML, the elements of markup are the data. */
    public static function text(mixed $value, string $path, bool $keepElements = false): ?string
    {
        return match (true) {
            is_string($value) => strlen($value) > self::CHARACTERS && mb_strlen($value) > self::CHARACTERS
                ? self::over(self::CHARACTERS, 'characters', $path)
                : $value,
            is_int($value), is_float($value) && is_finite($value) => PolarisHelpers::string($value),
            $value instanceof Markup => match (true) {
                !preg_match('~</[a-z]|<(br|hr|img|input)\b~i', (string) $value) => self::unescape((string) $value),
                default => $keepElements ? (string) $value : self::withoutTags((string) $value),
            },
            $value instanceof \Stringable => (string) $value,
            $value instanceof \UnitEnum => $value instanceof \BackedEnum ? (string) $value->value : $value->name,
            $value instanceof \DateTimeInterface => $value->format('Y-m-d H:i:sP'),
            default => null,
        };
    }

    public static function withoutTags(string $html): string
    {
        $bare = preg_replace(['~<br\s*/?>~i', PolarisAttributes::TAG, '/[ \t\r\n]+/'], [' ', '', ' '], $html);
        return self::unescape(trim((string) $bare));
    }

    /**
     * Any iterable as an array. It keeps its keys, unless an iterator repeats one.
     *
     * @param iterable<mixed> $items
     * @return array<mixed>
     */
    public static function items(iterable $items, string $path): array
    {
        if (is_array($items)) {
            return count($items) > self::ITEMS ? self::over(self::ITEMS, 'items', $path) : $items;
        }
        [$keys, $all] = [[], []];
        foreach ($items as $key => $item) {
            [$keys[], $all[]] = [is_int($key) || is_string($key) ? $key : 0, $item];
            if (count($all) > self::ITEMS) {
                self::over(self::ITEMS, 'items', $path);
            }
        }
        return count(array_flip($keys)) === count($all) ? array_combine($keys, $all) : $all;
    }

    /**
     * The public properties of an object, if they are all among these fields.
     *
     * @param array<string, mixed> $fields
     * @return ?array<mixed>
     */
    public static function properties(mixed $value, array $fields): ?array
    {
        $own = is_object($value) && !$value instanceof \UnitEnum ? get_object_vars($value) : [];
        return $own !== [] && ($value instanceof \stdClass || array_diff_key($own, $fields) === []) ? $own : null;
    }

    /** A value as JSON can hold it. */
    public static function data(mixed $value, string $path, int $depth = 0): mixed
    {
        $each = fn (iterable $items): array => array_map(
            fn (mixed $item): mixed => self::data($item, $path, self::deeper($depth, $path)),
            self::items($items, $path),
        );
        return match (true) {
            is_float($value) => is_finite($value) ? $value : null,
            $value instanceof \JsonSerializable, $value instanceof \BackedEnum => $value,
            $value instanceof \DateTimeInterface => $value,
            is_iterable($value) => $each($value),
            $value instanceof \UnitEnum => $value->name,
            !is_object($value) => $value,
            get_object_vars($value) !== [], $value instanceof \stdClass => (object) $each(get_object_vars($value)),
            default => self::text($value, $path) ?? self::wrong('data', $value, $path),
        };
    }

    public static function deeper(int $depth, string $path): int
    {
        $problem = 'is nested deeper than the limit of ' . self::DEPTH . ' levels, or contains itself';
        return $depth < self::DEPTH ? $depth + 1 : PolarisOptions::fail($path, $problem);
    }

    public static function wrong(string $expected, mixed $value, string $path): never
    {
        $isText = is_scalar($value) && !is_bool($value);
        $given = $isText ? '"' . mb_substr((string) $value, 0, 60) . '"' : get_debug_type($value);
        PolarisOptions::fail($path, "must be $expected, not $given");
    }

    private static function unescape(string $html): string
    {
        return html_entity_decode($html, ENT_QUOTES | ENT_HTML5);
    }

    private static function over(int $limit, string $unit, string $path): never
    {
        PolarisOptions::fail($path, 'is over the limit of ' . number_format($limit) . " $unit");
    }
}
