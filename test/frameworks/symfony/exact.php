<?php

// A form of values that are easily taken for others.

declare(strict_types=1);

use Symfony\Component\Form\Extension\Core\Type;
use Symfony\Component\Translation\TranslatableMessage;

$versions = ['choices' => ['One' => '1.1', 'Ten' => '1.10', 'Padded' => '01.1']];
$data = [
    'radios' => '1.10', 'boxes' => ['1.1', '01.1'], 'search' => '1.10', 'menu' => '1.10',
    'offset' => -1.234, 'rate' => 1.2345, 'plain' => 2.5, 'blend' => '0.255',
];
$form = $factory->createBuilder(Type\FormType::class, $data)
    ->add('radios', Type\ChoiceType::class, $versions + ['expanded' => true, 'preferred_choices' => ['1.10']])
    ->add('boxes', Type\ChoiceType::class, $versions + ['multiple' => true, 'preferred_choices' => ['1.1']])
    ->add('search', Type\ChoiceType::class, $versions + ['polaris' => ['control' => 'autocomplete']])
    ->add('menu', Type\ChoiceType::class, $versions + ['label' => '0'])
    ->add('offset', Type\NumberType::class, ['label' => new TranslatableMessage('Offset')])
    ->add('rate', Type\MoneyType::class, ['scale' => 4])
    ->add('plain', Type\MoneyType::class, ['polaris' => ['control' => 'number_field']])
    ->add('blend', Type\RangeType::class, ['attr' => ['min' => 0, 'max' => 1, 'step' => 'any']])
    ->add('save', Type\SubmitType::class)
    ->getForm()
    ->handleRequest($request);

if ($form->isSubmitted() && $form->isValid()) {
    $_SESSION['json'] = json_encode($form->getData());
    header('Location: /saved', true, 303);
    return;
}
http_response_code($form->isSubmitted() ? 422 : 200);
echo $twig->render('form.html.twig', ['form' => $form->createView(), 'json' => null]);
