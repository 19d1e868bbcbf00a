<?php

declare(strict_types=1);

namespace App\Twig;

use Symfony\Component\HttpFoundation\RequestStack;
use Symfony\Component\Security\Csrf\CsrfTokenManagerInterface;

// PolarisForms has no file of its own for an autoloader to find, and comes with the extension.
class_exists(PolarisExtension::class);

/** Gives the partials' own forms and actions a token. Check it with `isCsrfTokenValid('polaris', …)`. */
final class PolarisRequestForms extends PolarisForms
{
    public function __construct(private RequestStack $requests, private ?CsrfTokenManagerInterface $tokens = null)
    {
    }

    public function csrfField(): string
    {
        $token = $this->requests->getCurrentRequest() ? $this->tokens?->getToken('polaris')->getValue() : null;
        return $token === null ? '' : '<input type="hidden" name="_token" value="' . htmlspecialchars($token) . '">';
    }

    public function host(): ?string
    {
        return $this->requests->getCurrentRequest()?->getHttpHost();
    }
}
