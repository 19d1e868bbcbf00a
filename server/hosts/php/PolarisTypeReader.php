<?php

declare(strict_types=1);

namespace App\Twig;

/** Reads a template's `types:` comment into the form that the data has. */
final class PolarisTypeReader
{
    private const KINDS = 'string|number|integer|boolean|node|markup|icon|date|attributes|any';

    /** @var list<string> What is left to read, last token first. */
    private array $tokens;

    public function __construct(string $template, private string $owner)
    {
        preg_match('/\{#\s*types:[^\n]*\n(.*?)#\}/s', $template, $comment);
        preg_match_all('/"(?:\\\\.|[^"\\\\])*"|-?[\w.]+|\[\]|\S/', $comment[1] ?? '', $tokens);
        $this->tokens = array_reverse($tokens[0]);
    }

    /** @return array<string, array<string, mixed>> */
    public function declarations(): array
    {
        $types = [];
        while ($this->tokens !== []) {
            $name = $this->word();
            $this->expect('=');
            $types[$name === 'options' ? $this->owner : $name] = $this->union();
        }
        return $types;
    }

    /** @return array<string, mixed> */
    private function union(): array
    {
        [$members, $values] = [[], []];
        do {
            if ($this->sees('".+')) {
                $values[] = $this->literal();
            } else {
                $members[] = $this->list();
            }
        } while ($this->take('|'));

        // Text that suits no member is reported against the first, and a mistyped icon needs the nearest icon.
        if ($values !== []) {
            $place = ($members[0]['kind'] ?? null) === 'icon' ? 1 : 0;
            array_splice($members, $place, 0, [['kind' => 'enum', 'values' => $values]]);
        }
        return count($members) === 1 ? $members[0] : ['kind' => 'union', 'members' => $members];
    }

    /** @return array<string, mixed> */
    private function list(): array
    {
        $type = $this->single();
        while ($this->take('[]')) {
            $type = ['kind' => 'list', 'item' => $type];
        }
        return $type;
    }

    /** @return array<string, mixed> */
    private function single(): array
    {
        return match (true) {
            $this->take('{') => $this->object(),
            $this->take('(') => $this->closed($this->union(), ')'),
            $this->sees(self::KINDS) => ['kind' => $this->word()],
            $this->sees('[A-Z]\w*') => $this->named($this->word()),
            default => $this->refuse('a type, or a value in double quotes,'),
        };
    }

    /** @return array<string, mixed> */
    private function named(string $name): array
    {
        if (!$this->take('<')) {
            return ['kind' => 'ref', 'name' => $name];
        }
        if ($name === 'Options') {
            return $this->closed(['kind' => 'ref', 'name' => $this->word()], '>');
        }
        $type = $this->closed($this->union(), '>');
        $sizes = array_fill_keys(['xs', 'sm', 'md', 'lg', 'xl'], ['type' => $type]);
        return ['kind' => 'union', 'members' => [$type, ['kind' => 'object', 'fields' => $sizes]]];
    }

    /** @return array<string, mixed> */
    private function object(): array
    {
        $fields = [];
        while (!$this->take('}')) {
            $name = $this->word();
            $field = $this->take('?') ? [] : ['required' => true];
            $this->expect(':');
            $field['type'] = $this->union();
            $fields[$name] = $field + ($this->take('=') ? ['default' => $this->literal()] : []);
            $this->take(',');
        }
        $shorthand = $this->take('shorthand') ? ['shorthand' => $this->word()] : [];
        return ['kind' => 'object', 'fields' => $fields] + $shorthand;
    }

    private function literal(): mixed
    {
        $isValue = $this->sees('".*"|-?\d+(\.\d+)?|true|false');
        return $isValue ? json_decode((string) array_pop($this->tokens)) : $this->refuse('a value');
    }

    private function word(): string
    {
        return $this->sees('\w+') ? (string) array_pop($this->tokens) : $this->refuse('a name');
    }

    /**
     * @param array<string, mixed> $type
     * @return array<string, mixed>
     */
    private function closed(array $type, string $closer): array
    {
        $this->expect($closer);
        return $type;
    }

    private function sees(string $pattern): bool
    {
        return preg_match("/^($pattern)$/", (string) end($this->tokens)) === 1;
    }

    /** @phpstan-impure */
    private function take(string $token): bool
    {
        return end($this->tokens) === $token && array_pop($this->tokens) !== null;
    }

    private function expect(string $token): void
    {
        if (!$this->take($token)) {
            $this->refuse($token);
        }
    }

    private function refuse(string $wanted): never
    {
        $place = implode(' ', array_slice(array_reverse($this->tokens), 0, 4)) ?: 'its end';
        throw new \InvalidArgumentException("Polaris $this->owner: its types comment needs $wanted at $place.");
    }
}
