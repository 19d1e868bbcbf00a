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

    /** What turns a number as Symfony writes it for a locale into a plain decimal. The last three set a direction. */
    private const PLAIN_MARKS = [
        ',' => '.', "\u{66B}" => '.', "\u{2212}" => '-', "\u{200E}" => '', "\u{200F}" => '', "\u{61C}" => '',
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
        // Symfony's scale is 2 for every currency, so only a greater one says that more decimal places are wanted.
        $scale = isset($options['currency']) ? $options['scale'] ?? 0 : 0;
        $view->vars['polaris_money_step'] = $scale > 2 ? '0.' . str_repeat('0', $scale - 1) . '1' : null;
        // Text that was refused stays as it was typed.
        $view->vars['polaris_plain_marks'] = $form->isSynchronized() ? self::PLAIN_MARKS : [];
        // Where a point groups thousands, a field that allows grouping would read 1234.5 as 12345.
        $isPercent = in_array('percent', $view->vars['block_prefixes'], true);
        $view->vars['polaris_reads_decimals'] = !($isPercent ? !$options['html5'] : $options['grouping'] ?? false);
    }
}
