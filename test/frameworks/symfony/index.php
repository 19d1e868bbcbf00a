<?php

// An app of Symfony's Form component, without the framework around it.

declare(strict_types=1);

use Symfony\Bridge\Twig\Extension as Bridge;
use Symfony\Bridge\Twig\Form\TwigRendererEngine;
use Symfony\Component\Form;
use Symfony\Component\Form\Extension\Core\Type;
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\HttpFoundation\RequestStack;
use Symfony\Component\Security\Csrf\CsrfToken;
use Symfony\Component\Security\Csrf\CsrfTokenManager;
use Symfony\Component\Validator\Constraints as Assert;
use Symfony\Component\Validator\Validation;

foreach (['Form', 'HttpFoundation', 'Intl', 'Mime', 'Security/Csrf', 'Translation', 'Validator'] as $component) {
    require_once "Symfony/Component/$component/autoload.php";
}
require_once 'Symfony/Bridge/Twig/autoload.php';
require 'src/Twig/PolarisExtension.php';
require 'src/Twig/PolarisRequestForms.php';
require 'src/Form/PolarisFormExtension.php';

// Twig and Symfony silence their deprecations, which a developer then finds in the profiler.
set_error_handler(fn ($level, $message) => throw new ErrorException($message), E_USER_DEPRECATED);

session_start();
Request::enableHttpMethodParameterOverride();
$request = Request::createFromGlobals();
$requests = new RequestStack();
$requests->push($request);
Locale::setDefault($request->getPreferredLanguage(['en', 'de', 'sl', 'sv', 'ar_MA']));
$tokens = new CsrfTokenManager();

if (preg_match('~^/products/(\w+)~', $request->getPathInfo(), $found)) {
    if (!$tokens->isTokenValid(new CsrfToken('polaris', $request->request->get('_token')))) {
        http_response_code(403);
        exit('Invalid CSRF token');
    }
    $ids = $request->request->all('ids');
    $_SESSION['json'] = json_encode(['method' => $request->getMethod(), 'key' => $found[1], 'ids' => $ids]);
    header('Location: /saved', true, 303);
    return;
}

$themes = stream_resolve_include_path('Symfony/Bridge/Twig/Resources/views/Form');
$twig = new Twig\Environment(
    new Twig\Loader\FilesystemLoader(['templates', $themes]),
    ['strict_variables' => true, 'cache' => 'cache'],
);
$twig->addExtension(new App\Twig\PolarisExtension(forms: new App\Twig\PolarisRequestForms($requests, $tokens)));
$twig->addExtension(new Bridge\FormExtension());
$twig->addExtension(new Bridge\TranslationExtension());
$engine = new TwigRendererEngine(['polaris/form_theme.html.twig'], $twig);
$twig->addRuntimeLoader(new Twig\RuntimeLoader\FactoryRuntimeLoader([
    Form\FormRenderer::class => fn () => new Form\FormRenderer($engine, $tokens),
]));

$note = new class extends Form\AbstractType {
    public function buildForm(Form\FormBuilderInterface $builder, array $options): void
    {
        $builder->add('note', Type\TextType::class, ['required' => false]);
        $builder->add('weight', Type\IntegerType::class, ['required' => false, 'empty_data' => '1']);
    }

    public function getBlockPrefix(): string
    {
        return 'note';
    }
};

$factory = Form\Forms::createFormFactoryBuilder()
    ->addExtension(new Form\Extension\HttpFoundation\HttpFoundationExtension())
    ->addExtension(new Form\Extension\Csrf\CsrfExtension($tokens))
    ->addExtension(new Form\Extension\Validator\ValidatorExtension(Validation::createValidator()))
    ->addTypeExtension(new App\Form\PolarisFormExtension())
    ->addType($note)
    ->getFormFactory();

if ($request->getPathInfo() === '/exact') {
    return require 'exact.php';
}

$builder = $factory->createBuilder(Type\FormType::class, [
    'stock' => 3, 'share' => 4, 'shipping' => 1, 'taxable' => true, 'origin' => 'form', 'cost' => 1234.5,
    'launch' => '2027-03-04', 'ends' => '2027-03-04 10:30:00', 'opens' => '08:00:00', 'born' => '2027-01-02',
    'notes' => [['note' => null, 'weight' => 1]], 'aliases' => ['Cap'],
]);
$optional = ['required' => false];
$text = ['widget' => 'single_text', 'input' => 'string'];
$form = $builder
    ->add('title', null, ['help' => 'Shown <to> customers', 'constraints' => [
        new Assert\NotEqualTo('Taken', null, 'That title is taken.'),
        new Assert\NotEqualTo('Taken', null, 'Choose <another>.'),
    ]])
    ->add('body', Type\TextareaType::class, $optional)
    ->add('email', Type\EmailType::class, $optional)
    ->add('secret', Type\PasswordType::class, $optional)
    ->add('stock', Type\IntegerType::class, ['attr' => ['min' => 0]])
    ->add('price', Type\MoneyType::class, ['currency' => 'EUR'])
    ->add('cost', Type\NumberType::class, ['grouping' => true])
    ->add('discount', Type\PercentType::class, $optional + ['scale' => 1, 'rounding_mode' => NumberFormatter::ROUND_HALFUP])
    ->add('share', Type\RangeType::class, ['attr' => ['min' => 0, 'max' => 10]])
    ->add('launch', Type\DateType::class, $text)
    ->add('ends', Type\DateTimeType::class, $text)
    ->add('opens', Type\TimeType::class, $text)
    ->add('born', Type\DateType::class, ['input' => 'string', 'widget' => 'choice', 'years' => [2026, 2027]])
    ->add('status', Type\ChoiceType::class, [
        'placeholder' => 'Choose',
        'choices' => ['Live' => ['Active' => 'active'], 'Draft' => 'draft'],
    ])
    ->add('country', Type\ChoiceType::class, $optional + [
        'choices' => ['Norway' => 'NO', 'Peru' => 'PE'],
        'polaris' => ['control' => 'autocomplete'],
    ])
    ->add('shipping', Type\ChoiceType::class, ['choices' => ['Post' => 1, 'Courier' => 2], 'expanded' => true])
    ->add('tags', Type\ChoiceType::class, $optional + [
        'choices' => ['Wool' => 'wool', 'Silk' => 'silk', 'Sale' => 'sale'],
        'multiple' => true,
    ])
    ->add('taxable', Type\CheckboxType::class, $optional)
    ->add('photo', Type\FileType::class, $optional)
    ->add('pin', Type\RepeatedType::class, $optional)
    ->add('origin', Type\HiddenType::class)
    ->add('notes', Type\CollectionType::class, [
        'entry_type' => $note::class, 'allow_add' => true, 'allow_delete' => true,
        'polaris' => ['row_label' => 'Row', 'max' => 3],
    ])
    ->add('aliases', Type\CollectionType::class, ['allow_add' => true, 'polaris' => ['add_label' => 'Add an alias']])
    ->add('save', Type\SubmitType::class)
    ->getForm()
    ->handleRequest($request);

if ($form->isSubmitted() && $form->isValid()) {
    $data = $form->getData();
    $photo = $data['photo']?->getClientOriginalName();
    $_SESSION['json'] = json_encode(['photo' => $photo, 'notes' => array_values($data['notes'])] + $data);
    header('Location: /saved', true, 303);
    return;
}
if ($form->isSubmitted()) {
    $form->addError(new Form\FormError('The product was not saved.'));
    http_response_code(422);
}
$json = $request->getPathInfo() === '/saved' ? $_SESSION['json'] : null;
$page = ['/table' => 'table', '/by-hand' => 'by_hand'][$request->getPathInfo()] ?? 'form';
echo $twig->render("$page.html.twig", ['form' => $form->createView(), 'json' => $json]);
