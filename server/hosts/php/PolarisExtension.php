<?php

declare(strict_types=1);

namespace App\Twig;

use Twig\Environment;
use Twig\Extension\AbstractExtension;
use Twig\Extension\EscaperExtension;
use Twig\Markup;
use Twig\TwigFilter;
use Twig\TwigFunction;
use Twig\TwigTest;

/** Offers each copied Polaris partial as a function, `polaris_card()`, and for blocks as a filter to `apply`. */
final class PolarisExtension extends AbstractExtension
{
    /** The folder of the partials, relative to the templates. */
    private const FOLDER = "polaris";

    private PolarisOptions $options;
    private PolarisHelpers $helpers;

    /** @param ?\Closure(): string $locale Gives the current language tag. Without it, intl's default is used. */
    public function __construct(private ?\Closure $locale = null, private PolarisForms $forms = new PolarisForms())
    {
    }

    public function getFunctions(): array
    {
        return [new TwigFunction('polaris_*', [$this, 'render'], ['needs_environment' => true])];
    }

    public function getFilters(): array
    {
        return [new TwigFilter('polaris_*', [$this, 'renderBlock'], ['needs_environment' => true])];
    }

    public function getTests(): array
    {
        return [new TwigTest('present', [PolarisHelpers::class, 'present'])];
    }

    public function renderBlock(Environment $twig, string $name, mixed $block, array|PolarisRecord $options = []): Markup
    {
        if (!$twig->getExtension(EscaperExtension::class)->getDefaultStrategy('page.html.twig')) {
            throw new \LogicException("Polaris $name: autoescaping is off, so a block is not safe. Set Twig's autoescape option to 'html'.");
        }
        $this->load($twig);
        return $this->render($twig, $name, ['content' => $this->helpers->trim($block)] + PolarisHelpers::fieldsOf($options));
    }

    public function render(Environment $twig, string $name, mixed $first = [], array|PolarisRecord $options = []): Markup
    {
        // The first argument is the options, or the content.
        $options = PolarisHelpers::fieldsOf($options);
        if ($first !== [] && !in_array(PolarisHelpers::kind($first), ['object', 'nil'], true)) {
            $first = isset($options['content']) ? throw new \InvalidArgumentException("Polaris $name: its content is given twice.") : ['content' => $first];
        }
        $options += PolarisHelpers::fieldsOf($first);
        $this->load($twig);
        $variables = $this->options->forPartial($name, PolarisHelpers::fieldsOf($options));
        $html = $twig->render(self::FOLDER . "/$name.html.twig", $variables + ['polaris' => $this->helpers]);
        return $this->helpers->with_attributes(new Markup(trim($html), 'UTF-8'), $variables['attributes']);
    }

    /** Reads the data on first use, so that a request without partials does not pay for it. */
    private function load(Environment $twig): void
    {
        if (isset($this->helpers)) {
            return;
        }
        $data = json_decode(file_get_contents(__DIR__ . '/polaris_data.json'), true, flags: JSON_THROW_ON_ERROR);
        $this->options = new PolarisOptions($data, new PolarisTypes($data, $twig->getLoader(), self::FOLDER));
        $this->helpers = new PolarisHelpers($data, $this->locale ?? fn (): string => class_exists(\Locale::class) ? \Locale::getDefault() : '', $this->forms);
    }
}

/** Checked options. A missing field is null, also under strict_variables. */
final class PolarisRecord implements \JsonSerializable
{
    private array $fields;

    public function __construct(array $fields)
    {
        $this->fields = array_filter($fields, fn (mixed $value): bool => $value !== null);
    }

    public function __isset(string $name): bool
    {
        return true;
    }

    public function __get(string $name): mixed
    {
        return $this->fields[$name] ?? null;
    }

    public function jsonSerialize(): object
    {
        return (object) $this->fields;
    }
}
