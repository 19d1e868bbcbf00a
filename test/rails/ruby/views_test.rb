require_relative "support"

class ViewsTest < ViewTest
  def outline(html)
    html.to_html.gsub(/<!--.*?-->/m, "").squish.gsub(/ ?([<>]) ?/, '\1')
  end

  test "the long and the short form give the same, in ERB and in Haml" do
    expected = outline(render('<%= polaris_card padding: { xs: "200" } do %><b>Hi</b><%= polaris_badge(tone: :info) { "<New>" } %><% end %>'))
    assert_match(/padding-block-start-xs:var\(--p-space-200\).*<b>Hi<\/b>.*Polaris-Badge--toneInfo.*&lt;New&gt;/, expected)

    assert_equal expected, outline(render(<<~ERB))
      <%= render "polaris/card", padding: { "xs" => 200 } do %><b>Hi</b><%= render "polaris/badge", tone: "info", content: "<New>" %><% end %>
    ERB
    ["polaris_card", 'render "polaris/card",'].each do |call|
      assert_equal expected, outline(render(<<~HAML, type: :haml))
        = #{call} padding: { xs: :"200" } do
          %b Hi
          = polaris_badge tone: :info do
            = "<New>"
      HAML
    end
  end

  test "a Haml form wraps each field and keeps the lines of a text area" do
    html = render(<<~HAML, type: :haml, product: new_product(description: "One\n  two"))
      = polaris_form_with model: product do |f|
        = polaris_form_layout do
          = f.polaris_text_field :title
          = f.polaris_text_field :description, multiline: true
    HAML
    assert_equal({ "title" => "Cap", "description" => "One\n  two" }, submitted(html)["product"])
    assert_equal 2, html.css(".Polaris-FormLayout__Item").size
  end

  test "text follows I18n.locale, also within one view, and falls back to English" do
    html = render("<% %i[de pt-BR fr-CA tlh].each do |locale| %><%= I18n.with_locale(locale) { polaris_pagination } %><% end %>")
    assert_equal %w[Seitennummerierung Paginação Pagination Pagination], html.css("nav").map { |nav| nav["aria-label"] }
  end

  test "a lazy translation in a block belongs to the template that holds the block" do
    I18n.backend.store_translations(:en, notes: { show: { title: "Notes" } })
    template = ActionView::Template.new('<%= polaris_card do %><%= t ".title" %><% end %>', "notes", ActionView::Template::Handlers::ERB.new,
      locals: [], format: :html, virtual_path: "notes/show")
    assert_equal "Notes", Nokogiri::HTML5.fragment(template.render(ApplicationController.new.view_context, {})).text.strip
  end

  test "partials render in an answer of another format" do
    assert_includes ApplicationController.render(inline: '<%= polaris_badge content: "A" %>', formats: :json), "Polaris-Badge"
  end

  test "a child from the long form is recognised behind Rails' comment" do
    html = render('<%= polaris_legacy_stack do %><%= render "polaris/legacy_stack_item", content: "A" %><% end %>')
    assert_equal 1, html.css(".Polaris-LegacyStack__Item").size
  end

  test "flash messages become toasts, once and as text, and other flash data does not" do
    html = render(<<~ERB)
      <% flash.now[:notice] = "<b>Saved</b>"; flash.now[:alert] = ["Late", "Lost"]; flash.now[:order_id] = "7" %>
      <%= polaris_flash_toasts %><%= polaris_toasts %>
    ERB
    assert_equal ["<b>Saved</b>", "Late", "Lost"], html.css("#toasts .Polaris-Frame-Toast").map { |toast| toast.text.squish }
    assert_equal [nil, "true", "true"], html.css("[data-controller=polaris-toast]").pluck("data-polaris-toast-error-value")
  end
end

class TokensController < ApplicationController
  def show
    render inline: <<~ERB
      <%= polaris_button_to "Delete", "/tokens", method: :delete, params: { ids: [1, 2] }, form: { id: "button" } %>
      <%= polaris_form id: "partial", action: "/tokens", method: :patch %>
      <%= polaris_form_with url: "/products", id: "builder" %>
      <%= polaris_form id: "absolute", action: "http://localhost/tokens" %>
      <%= polaris_form id: "search", method: :get %>
      <%= polaris_form id: "elsewhere", action: "//shop.example/cart" %>
    ERB
  end

  def change
    render plain: "#{request.request_method} #{params[:ids]&.join(",")}".strip
  end
end

Rails.application.routes.append do
  get "tokens", to: "tokens#show"
  match "tokens", to: "tokens#change", via: %i[post patch delete]
end
Rails.application.reload_routes!

class TokensTest < ViewTest
  setup do
    browser.get "/tokens"
    @forms = page.css("form[id]").to_h { |form| [form["id"], submitted(form)] }
  end

  test "forms and buttons carry a token that suits any action" do
    answers = %w[button partial builder absolute].map { |id| browser.post("/tokens", params: @forms[id]) && browser.response.body }
    assert_equal ["DELETE 1,2", "PATCH", "POST", "POST"], answers
    assert_equal 422, browser.post("/tokens", params: @forms["partial"].except("authenticity_token"))
  end

  test "the token goes neither into an address nor to another host" do
    assert_equal [{}, {}], @forms.values_at("search", "elsewhere")
  end
end
