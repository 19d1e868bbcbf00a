<?php

declare(strict_types=1);

namespace App\Form;

use Symfony\Component\Form\AbstractTypeExtension;
use Symfony\Component\Form\Extension\Core\Type\FormType;
use Symfony\Component\Form\FormInterface;
use Symfony\Component\Form\FormView;
use Symfony\Component\OptionsResolver\OptionsResolver;

/** Gives every field the option `polaris`, and shows the Polaris form theme what a field's view leaves out. */
final class PolarisFormExtension extends AbstractTypeExtension
{
    private const CONTROLS = [
        'text_field', 'number_field', 'money_field', 'date_field', 'select', 'choice_list', 'autocomplete',
        'checkbox', 'switch', 'drop_zone', 'range_slider',
    ];

    /** @return list<class-string> */
    public static function getExtendedTypes(): iterable
    {
        return [FormType::class];
    }

    public function configureOptions(OptionsResolver $resolver): void
    {
        $resolver->setDefault('polaris', [])->setAllowedTypes('polaris', 'array');
    }

    /** @param array<string, mixed> $options */
    public function buildView(FormView $view, FormInterface $form, array $options): void
    {
        $control = $options['polaris']['control'] ?? self::CONTROLS[0];
        if (!in_array($control, self::CONTROLS, true)) {
            $allowed = implode(', ', self::CONTROLS);
            throw new \InvalidArgumentException("Polaris field {$form->getName()}: control must be one of $allowed.");
        }
        $view->vars['polaris_options'] = $options['polaris'];
        $view->vars['polaris_currency'] = $options['currency'] ?? null;
        // Where a point groups thousands, a field that allows grouping would read 1234.5 as 12345.
        $isPercent = in_array('percent', $view->vars['block_prefixes'], true);
        $view->vars['polaris_reads_decimals'] = !($isPercent ? !$options['html5'] : $options['grouping'] ?? false);
    }
}
