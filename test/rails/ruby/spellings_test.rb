require_relative "support"
require_relative "lamp"

class SpellingsTest < ViewTest
  setup { @product = new_product.tap(&:save!) }

  def markup(call)
    render("<%= #{call} %>", product: @product).to_html.gsub(/<!--.*?-->|value="[\w-]{80,}"/m, "")
  end

  {
    'polaris_button "Save", class: ["a", { b: true, c: false }], data: { turbo_frame: "_top" }, aria: { haspopup: true }' =>
      'polaris_button content: "Save", attributes: { class: "a b", "data-turbo-frame": "_top", "aria-haspopup": "true" }',
    'polaris_card "Hi", "data-id": 1, id: "c", style: "order:1"' => 'polaris_card content: "Hi", attributes: { "data-id": 1, id: "c", style: "order:1" }',
    'render "polaris/badge", content: "A", class: "a"' => 'polaris_badge content: "A", attributes: { class: "a" }',
    "polaris_badge :paid, tone: :success" => 'polaris_badge content: "paid", tone: :success',
    "polaris_badge 3" => 'polaris_badge content: "3"',
    'polaris_link "Edit", [:edit, product]' => 'polaris_link content: "Edit", url: edit_product_path(product)',
    'polaris_link_to(product) { "Cap" }' => 'polaris_link content: "Cap", url: product_path(product)',
    'polaris_link "All", href: Product, rel: "up"' => 'polaris_link content: "All", url: "/products", attributes: { rel: "up" }',
    'polaris_button "Go", type: :submit, formnovalidate: true' => 'polaris_button content: "Go", submit: true, attributes: { formnovalidate: true }',
    'polaris_page("Hats") { "x" }' => 'polaris_page title: "Hats", content: "x"',
    'polaris_banner("Careful") { "x" }' => 'polaris_banner title: "Careful", content: "x"',
    'polaris_empty_state "None", image: ""' => 'polaris_empty_state heading: "None", image: ""',
    'polaris_avatar "Ada"' => 'polaris_avatar name: "Ada"',
    "polaris_icon :PlusIcon" => 'polaris_icon source: "PlusIcon"',
    'polaris_text_field "Code", name: "c", maxlength: 3, readonly: true, class: "a", data: { action: "x#y" }' =>
      'polaris_text_field label: "Code", name: "c", max_length: 3, read_only: true, attributes: { class: "a" }, input_attributes: { "data-action": "x#y" }',
    'polaris_button_to(product, method: :delete, class: "a") { "Go" }' => 'polaris_button_to "Go", product, method: :delete, attributes: { class: "a" }'
  }.each do |spelled, plain|
    test(spelled) { assert_equal markup(plain), markup(spelled) }
  end

  ACTION = '{ content: "Go", url: product, method: :delete, confirm: "Sure?", class: "mine", data: { n: 1 } }'
  [
    "polaris_button #{ACTION[1..-2]}", "polaris_link #{ACTION[1..-2]}", "polaris_action_list items: [#{ACTION}]",
    "polaris_page primary_action: #{ACTION}", "polaris_page secondary_actions: [#{ACTION}]",
    "polaris_page action_groups: [{ title: 'More', actions: [#{ACTION}] }]", "polaris_page_actions secondary_actions: [#{ACTION}]",
    "polaris_banner action: #{ACTION}", "polaris_banner action: { content: 'A' }, secondary_action: #{ACTION}",
    "polaris_empty_state image: '', action: #{ACTION}", "polaris_modal id: 'm', title: 'T', primary_action: #{ACTION}",
    "polaris_callout_card title: 'T', illustration: '/a.png', primary_action: #{ACTION}", "polaris_legacy_card title: 'T', actions: [#{ACTION}]",
    "polaris_text_field label: 'L', name: 'n', label_action: #{ACTION}", "polaris_row_actions actions: [#{ACTION}]",
    "polaris_resource_item id: '1', shortcut_actions: [#{ACTION}]", "polaris_account_connection action: #{ACTION}"
  ].each do |call|
    test "a method and a question in #{call.sub(ACTION, "…")}" do
      buttons = render("<%= #{call} %>", product: @product).css(".mine")
      assert_not_empty buttons
      buttons.each do |button|
        assert_equal [ "button", "submit", "/products/#{@product.id}", "post", "polaris-action-form", "_method", "delete", "Sure?", "1" ],
          [ button.name, *%w[type formaction formmethod form name value data-turbo-confirm data-n].map { |name| button[name] } ]
      end
    end
  end

  {
    'polaris_button "A", clas: "x"' => 'unknown option "clas"',
    'polaris_card title: "A"' => 'unknown option "title"',
    'polaris_badge "A", "B"' => "takes content, then options by name, and has 2",
    'polaris_link "A", method: :delete' => "no url to send it to",
    'polaris_link "A", "/", method: :destroy' => "Allowed: get, post",
    'polaris_button_to "A"' => "the label, then the url",
    "polaris_icon :CirclePlusMinor" => 'an old name of the icon that is now "PlusCircleIcon"',
    'polaris_button icon: "HomeMajor"' => 'now "HomeIcon"',
    'polaris_navigation_section items: [{ label: "A", icon: "CustomersMinor" }]' => 'now "PersonIcon"'
  }.each do |call, message|
    test("#{call} is refused") { assert_includes refusal("<%= #{call} %>"), message }
  end

  test "every renamed icon exists" do
    assert_empty PolarisHelper::DATA["renamedIcons"].values.reject { |name| PolarisHelper::ICONS.key?("#{name}Icon") }
  end

  test "a cached fragment expires when a partial that it reaches changes" do
    folder = Pathname(Dir.mktmpdir)
    folder.join("polaris").mkpath
    folder.join("cached.html.erb").write('<% cache "k" do %><%= polaris_button icon: "PlusIcon" %><%= count.next %><% end %>')
    controller = Class.new(ApplicationController) { self.perform_caching = true }
    controller.cache_store = :memory_store
    controller.prepend_view_path(folder)
    count = (1..).each
    draw = -> { ActionView::LookupContext::DetailsKey.clear.then { controller.render(template: "cached", layout: false, locals: { count: count }) } }

    assert_equal draw.call, draw.call
    icon = Rails.root.join("app/views/polaris/_icon.html.erb").read
    folder.join("polaris/_icon.html.erb").write(icon.sub("Polaris-Icon", "Edited Polaris-Icon"))
    assert_includes draw.call, "Edited"
  ensure
    folder.rmtree
  end
end
