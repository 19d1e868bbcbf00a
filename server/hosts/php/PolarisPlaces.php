<?php

declare(strict_types=1);

namespace App\Twig;

/** Keeps text as text in a style or a srcset, where escaping HTML is not enough. */
final class PolarisPlaces
{
    /** One CSS value. Text that would end its declaration, or swallow the next, becomes `unset`. */
    public static function css(string $value): string
    {
        $text = (string) preg_replace(['/[ \t\r\n\f]+/', '/;$/D'], [' ', ''], trim($value));
        if (preg_match('~[;{}\\\\]|/\*~', $text)) {
            return 'unset';
        }
        preg_match_all('/"[^"]*"|\'[^\']*\'|["\'()[\]]/', $text, $marks);
        $closers = [];
        foreach ($marks[0] as $mark) {
            if ($mark === '(' || $mark === '[') {
                $closers[] = $mark === '(' ? ')' : ']';
            } elseif (strlen($mark) === 1 && array_pop($closers) !== $mark) {
                return 'unset';
            }
        }
        return $closers === [] ? $text : 'unset';
    }

    /** An address in a srcset, where a space or a comma at either end would end it. */
    public static function srcset(string $address): string
    {
        $encode = fn (array $found): string => rawurlencode($found[0]);
        return (string) preg_replace_callback('/[\x00- ]|^,|,$/D', $encode, trim($address));
    }
}
