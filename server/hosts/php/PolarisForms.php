<?php

declare(strict_types=1);

namespace App\Twig;

use Twig\Markup;

/** What the partials' forms need from the app's framework. Extend it, and pass it to the extension as `forms`. */
class PolarisForms
{
    /** The HTML of the hidden field with the current request's CSRF token. */
    public function csrfField(): string
    {
        return '';
    }

    /** The current request's host, with its port if the address has one. */
    public function host(): ?string
    {
        return null;
    }

    /** The name of the field that tells the server that a POST stands for this method. */
    public function methodParam(string $method): string
    {
        return '_method';
    }

    /** Whether an address is known to be on another host than the request's. */
    public function isElsewhere(string $address): bool
    {
        return $this->host() !== null && !$this->staysHere($address);
    }

    /** The CSRF field, for a form that is known to stay on this host. */
    public function forgeryField(string $action): Markup
    {
        return new Markup($this->staysHere($action) ? $this->csrfField() : '', 'UTF-8');
    }

    private function staysHere(string $address): bool
    {
        $tidy = (string) preg_replace('/[\x00- ]/', '', $address);
        return !preg_match('~^(?:[a-z][\w+.-]*:[/\\\\]*|[/\\\\]{2,})([^/\\\\?#]*)~i', $tidy, $found)
            || strcasecmp($found[1], $this->host() ?? '/') === 0;
    }
}
