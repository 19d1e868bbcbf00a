<?php

declare(strict_types=1);

namespace App\Twig;

use Twig\Markup;

/** The `polaris` object of the partials. Its methods are the filters of the partial language, under their names. */
final class PolarisHelpers
{
    public function __construct(private array $data, private \Closure $locale, private PolarisForms $forms = new PolarisForms())
    {
    }

    public static function kind(mixed $value): string
    {
        return match (true) {
            $value === null => 'nil',
            is_bool($value) => 'boolean',
            is_int($value), is_float($value) => 'number',
            $value instanceof Markup => 'markup',
            $value instanceof PolarisRecord, is_array($value) && !array_is_list($value) => 'object',
            default => is_iterable($value) ? 'list' : 'string',
        };
    }

    public static function fieldsOf(mixed $value): array
    {
        return $value instanceof PolarisRecord ? (array) $value->jsonSerialize() : (is_array($value) ? $value : []);
    }

    public static function present(mixed $value): bool
    {
        return match (self::kind($value)) {
            'string', 'markup' => (bool) preg_match('/[^\s\p{Z}]/u', mb_scrub((string) $value)),
            'list', 'object' => self::fieldsOf($value) !== [],
            default => $value !== null && $value !== false,
        };
    }

    public static function string(mixed $value): string
    {
        return is_bool($value) || is_float($value) ? json_encode($value === 0.0 ? 0 : $value) : (string) ($value instanceof \BackedEnum ? $value->value : $value);
    }

    public static function html(mixed $value): string
    {
        return $value instanceof Markup ? (string) $value : htmlspecialchars(self::string($value), ENT_QUOTES | ENT_SUBSTITUTE);
    }

    /** Browsers skip control characters in a scheme. */
    public static function url(mixed $value): string
    {
        return preg_match('/^(java|vb)script:/i', preg_replace('/[\x00- ]/', '', self::string($value))) ? 'about:invalid' : self::string($value);
    }

    public static function css(mixed $value): string
    {
        return PolarisPlaces::css(self::string($value));
    }

    public static function srcset(mixed $value): string
    {
        return PolarisPlaces::srcset(self::string($value));
    }

    public static function json(mixed $value): string
    {
        return json_encode($value, JSON_THROW_ON_ERROR | JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE | JSON_INVALID_UTF8_SUBSTITUTE);
    }

    public function printable(mixed $value): Markup
    {
        return new Markup(self::html($value), 'UTF-8');
    }

    public function trim(mixed $markup): Markup
    {
        return new Markup(trim(self::html($markup)), 'UTF-8');
    }

    public function default(mixed $value, mixed $fallback): mixed
    {
        return self::present($value) ? $value : $fallback;
    }

    public function field(mixed $value, string $name): mixed
    {
        return self::fieldsOf($value)[$name] ?? null;
    }

    public function merge(mixed $value, array $more): PolarisRecord
    {
        return new PolarisRecord(array_replace(self::fieldsOf($value), $more));
    }

    public function at(array $items, int $index): mixed
    {
        return $items[$index < 0 ? count($items) + $index : $index] ?? null;
    }

    public function range(int $first, int $last): array
    {
        if ($last - $first >= PolarisValues::REPEATS) {
            throw new \InvalidArgumentException("Polaris: a count of $last is over the limit of 10,000 repeats.");
        }
        return $first > $last ? [] : range($first, $last);
    }

    public function contains(array $items, mixed $item): bool
    {
        return in_array($item, $items, true);
    }

    public function join(array $items, string $separator): string
    {
        return implode($separator, array_map([self::class, 'string'], $items));
    }

    public function compact(array $items): array
    {
        return array_values(array_filter($items, [self::class, 'present']));
    }

    public function map(array $items, string $name): array
    {
        return array_map(fn (mixed $item): mixed => $this->field($item, $name), $items);
    }

    public function where(array $items, string $name, mixed ...$wanted): array
    {
        $keeps = fn (mixed $item): bool => $wanted ? $this->field($item, $name) === $wanted[0] : self::present($this->field($item, $name));
        return array_values(array_filter($items, $keeps));
    }

    public function modulo(int|float $a, int|float $b): int|float
    {
        return $a - $b * $this->floor($a / $b);
    }

    public function floor(int|float $number): int
    {
        return (int) floor($number);
    }

    public function round(int|float $number): int
    {
        return (int) floor($number + 0.5);
    }

    public function upcase_first(string $text): string
    {
        return mb_strtoupper(mb_substr($text, 0, 1)) . mb_substr($text, 1);
    }

    public function split(string $text, string $separator): array
    {
        return $separator === '' ? mb_str_split($text) : explode($separator, $text);
    }

    public function xor_hash(string $text): int
    {
        return array_reduce(mb_str_split($text), fn (int $total, string $letter): int => $total ^ unpack('n', mb_convert_encoding($letter, 'UTF-16BE'))[1], 0);
    }

    /** A placeholder without a value stays, so that a controller can fill it in later. */
    public function t(string $key, array $values = []): string
    {
        $locales = array_change_key_case($this->data['locales']) + array_map(fn (string $name): array => $this->data['locales'][$name], $this->data['localeAliases']);
        $parts = preg_split('/[-_]/', strtolower(($this->locale)()));
        $message = ($locales[implode('-', array_slice($parts, 0, 2))] ?? $locales[$parts[0]] ?? [])[$key] ?? $locales['en'][$key];
        return preg_replace_callback('/\{(\w+)\}/', fn (array $found): string => array_key_exists($found[1], $values) ? $this->text($values[$found[1]]) : $found[0], $message);
    }

    public function or_current_locale(string $given): string
    {
        return $given ?: ($this->locale)();
    }

    public function is_icon(string $name): bool
    {
        return isset($this->data['icons'][$name]);
    }

    public function icon_svg(string $name): Markup
    {
        return new Markup($this->data['icons'][$name], 'UTF-8');
    }

    /** The given id, or one that follows from a field's name and value, or a random one. */
    public function unique_id(mixed $given, string $prefix, mixed $name = null, mixed $value = null): string
    {
        $spell = fn (array $found): string => $found[0] === '[' ? '-' : '--' . dechex(mb_ord($found[0])) . '-';
        $slug = fn (mixed $part): string => str_replace(']', '', preg_replace_callback('/[^A-Za-z0-9_\]]/u', $spell, mb_scrub(self::string($part))));
        return match (true) {
            self::present($given) => self::string($given),
            self::present($name) => "polaris-$prefix-{$slug($name)}" . ($value === null ? '' : "__{$slug($value)}"),
            default => 'polaris-auto-' . bin2hex(random_bytes(5)),
        };
    }

    /** Custom properties for a value that may differ by breakpoint. */
    public function responsive(mixed $value, string $property, ?string $tokenGroup = null): string
    {
        $style = '';
        foreach (array_filter(self::fieldsOf($value) ?: ['xs' => $value], [self::class, 'present']) as $screen => $entry) {
            $style .= "$property-$screen:" . ($tokenGroup ? "var(--p-$tokenGroup-$entry)" : self::css($entry)) . ';';
        }
        return $style;
    }

    public function text(mixed $value): string
    {
        return $value instanceof Markup ? PolarisValues::withoutTags((string) $value) : self::string($value);
    }

    public function forgery_field(mixed $action): Markup
    {
        return $this->forms->forgeryField(self::string($action));
    }

    public function is_elsewhere(mixed $address): bool
    {
        return $this->forms->isElsewhere(self::string($address));
    }

    public function method_param(string $method): string
    {
        return $this->forms->methodParam($method);
    }

    /** Puts the members of each group in its place. */
    public function flatten(array $items, string $name): array
    {
        return array_merge(...array_map(fn (mixed $item): array => self::fieldsOf($item)[$name] ?? [$item], $items));
    }

    /** Where each text first stands in a list, so that a loop need not search the list. */
    public function positions(array $items): array
    {
        $texts = array_map([self::class, 'string'], array_filter($items, fn (mixed $item): bool => $item !== null));
        return array_flip(array_reverse($texts, preserve_keys: true));
    }

    public function position_of(array $positions, string $text): ?int
    {
        return $positions[$text] ?? null;
    }

    public function replace_markup(mixed $markup, string $old, mixed $new): Markup
    {
        return new Markup(str_replace($old, self::html($new), self::html($markup)), 'UTF-8');
    }

    public function has_class(mixed $markup, string $name): bool
    {
        return preg_match('/^\s*<[^>]*?\sclass="([^"]*)"/', self::html($markup), $found) && in_array($name, preg_split('/\s+/', $found[1]), true);
    }

    public function with_attributes(mixed $markup, mixed $given, ?string $tag = null): Markup
    {
        return new Markup(PolarisAttributes::merge(self::html($markup), PolarisAttributes::read($given), $tag), 'UTF-8');
    }

    /** Cuts markup into its top-level elements and runs of text, for components that wrap each child. */
    public function children(mixed $markup): array
    {
        [$html, $parts, $start] = [self::html($markup), [], 0];
        while (preg_match(PolarisAttributes::TAG, $html, $found, PREG_OFFSET_CAPTURE | PREG_UNMATCHED_AS_NULL, $start)) {
            [[$whole, $at], [$closing], [$name], , [$slash]] = $found;
            $end = $at + strlen($whole);
            if ($name && !$closing && !$slash && !preg_match('/^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/i', $name)) {
                $end = PolarisAttributes::elementEnd($html, $name, $end);
            }
            array_push($parts, substr($html, $start, $at - $start), $name ? substr($html, $at, $end - $at) : '');
            $start = $end;
        }
        return array_map(fn (string $part): Markup => new Markup(trim($part), 'UTF-8'), $this->compact([...$parts, substr($html, $start)]));
    }
}
