<?php

declare(strict_types=1);

namespace App\Twig;

/** What each partial takes: what its `types:` comment says, or the data for a copy that has no such comment. */
final class PolarisTypes
{
    /** @var array<string, array<string, mixed>> */
    private array $types = [];

    /** @param array{types: array<string, array<string, mixed>>, owners?: array<string, string>} $data */
    public function __construct(
        private array $data,
        private \Twig\Loader\LoaderInterface $loader,
        private string $folder,
    ) {
    }

    /** @return array<string, mixed> */
    public function named(string $name): array
    {
        if (!isset($this->types[$name])) {
            $owner = $this->data['owners'][$name] ?? $name;
            $path = "$this->folder/$owner.html.twig";
            $source = $this->loader->exists($path) ? $this->loader->getSourceContext($path)->getCode() : '';
            $this->types += (new PolarisTypeReader($source, $owner))->declarations();
        }
        return $this->types[$name] ??= $this->data['types'][$name]
            ?? throw new \InvalidArgumentException("Polaris: no types comment declares $name.");
    }
}
