<?php

declare(strict_types=1);

namespace App\Twig;

/** Reads `attributes` options and merges them into HTML. `true` is an attribute without a value. */
final class PolarisAttributes
{
    public const TAG = '~<!--.*?-->|<(/?)([a-z][^\s/>]*)((?:"[^"]*+"|\'[^\']*+\'|[^"\'>])*?)(/?)>~is';
    private const ATTRIBUTE = '~([^\s"\'=<>/]+)(?:\s*=\s*(?|"([^"]*)"|\'([^\']*)\'|([^\s>]+)))?~';
    private const TOKEN_LISTS = '/^(class|aria-describedby|data-(controller|action|.+-target))$/';

    /** Flattens and checks attributes: a list of them merges in order, and `data` and `aria` may be nested. */
    public static function read(mixed $given, array $into = [], string $path = 'attributes', int $depth = 0): array
    {
        $kind = PolarisHelpers::kind($given);
        if ($kind === 'list') {
            return array_reduce([...$given], fn (array $merged, mixed $item): array => self::read($item, $merged, $path, PolarisValues::deeper($depth, $path)), $into);
        }
        if ($kind !== 'object' && $kind !== 'nil') {
            PolarisOptions::fail($path, 'must be a mapping of HTML attributes');
        }

        foreach (PolarisHelpers::fieldsOf($given) as $key => $value) {
            $name = strtolower((string) $key);
            $kind = PolarisHelpers::kind($value);
            if (!preg_match('/^[a-z_:@][\w:.@-]*$/D', $name)) {
                PolarisOptions::fail($path, "has \"$name\", which is not an attribute name");
            }
            if (preg_match('/^(on|srcdoc$)/', $name)) {
                PolarisOptions::fail($path, "has \"$name\", which would run inline script: use data-action");
            }

            if (($name === 'data' || $name === 'aria') && $kind === 'object') {
                foreach (PolarisHelpers::fieldsOf($value) as $inner => $entry) {
                    $into = self::read(["$name-" . strtr($inner, '_', '-') => $entry], $into, $path);
                }
                continue;
            }
            $into = self::add($into, $name, match (true) {
                $kind === 'list' && preg_match(self::TOKEN_LISTS, $name) => implode(' ', array_filter([...$value])),
                $kind === 'list', $kind === 'object' => PolarisHelpers::json(PolarisValues::data($value, $path)),
                $kind === 'nil', $kind === 'boolean' && !preg_match('/^((data|aria)-|(contenteditable|draggable|spellcheck)$)/', $name) => (bool) $value,
                (bool) preg_match('/^(href|src|action|formaction|poster|xlink:href)$/', $name) => PolarisHelpers::url(self::text($value, $path)),
                default => is_bool($value) ? PolarisHelpers::string($value) : self::text($value, $path),
            });
        }
        return $into;
    }

    /** Merges attributes into the first start tag of some HTML, or into the first one called `$tag`. */
    public static function merge(string $html, array $added, ?string $tag): string
    {
        for ($at = 0; $added && preg_match(self::TAG, $html, $found, PREG_OFFSET_CAPTURE | PREG_UNMATCHED_AS_NULL, $at);) {
            [[$whole, $start], [$closing], [$name], [$inside], [$slash]] = $found;
            $at = $start + strlen($whole);
            if ($name === null || $closing || ($tag && strtolower($name) !== $tag)) {
                continue;
            }

            preg_match_all(self::ATTRIBUTE, $inside, $pairs, PREG_SET_ORDER | PREG_UNMATCHED_AS_NULL);
            $merged = [];
            foreach ($pairs as [, $key, $value]) {
                $merged[$key] = $value === null ? true : str_replace('"', '&quot;', $value);
            }
            foreach ($added as $key => $value) {
                $merged = self::add($merged, $key, $value === true ? true : PolarisHelpers::html($value));
            }
            $written = array_map(fn (string $key, string|bool $value): string => $value === true ? " $key" : " $key=\"$value\"", array_keys($merged), $merged);
            return substr_replace($html, "<$name" . implode($written) . "$slash>", $start, strlen($whole));
        }
        return $html;
    }

    /** Where an open element ends. Only tags of its name count, so a `<p>` in it may be left open. */
    public static function elementEnd(string $html, string $name, int $at): int
    {
        $inside = '(?:"[^"]*+"|\'[^\']*+\'|[^"\'>]++)*+>';
        $own = '~<(/?)' . preg_quote($name, '~') . "(?=[\s/>])$inside|(?:<!--.*?-->|</?[a-z][^\s/>]*+$inside)(*SKIP)(*FAIL)~is";
        for ($depth = 1; $depth > 0;) {
            if (!preg_match($own, $html, $found, PREG_OFFSET_CAPTURE, $at)) {
                return strlen($html);
            }
            [[$whole, $start], [$closing]] = $found;
            $at = $start + strlen($whole);
            $depth += $closing ? -1 : (int) !str_ends_with($whole, '/>');
        }
        return $at;
    }

    private static function text(mixed $value, string $path): string
    {
        return PolarisValues::text($value, $path, keepElements: true) ?? PolarisValues::wrong('text', $value, $path);
    }

    private static function add(array $attributes, string $name, string|bool $value): array
    {
        $own = is_string($attributes[$name] ?? null) && is_string($value) ? trim($attributes[$name]) : '';
        return $value === false ? $attributes : array_replace($attributes, [$name => match (true) {
            $own !== '' && $name === 'style' => rtrim($own, ';') . ";$value",
            $own !== '' && preg_match(self::TOKEN_LISTS, $name) => "$own $value",
            default => $value,
        }]);
    }
}
