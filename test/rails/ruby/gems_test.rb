require_relative "../config/application"
%w[pagy kaminari ransack view_component].each { |name| require name }
require_relative "support"
require_relative "lamp"

class CollectionsTest < ViewTest
  CELLS = "tbody td:not([data-polaris-selection-cell])"

  setup do
    Lamp.delete_all
    @vendor = Vendor.create!(name: "Ash & Co")
    @lamps = (1..5).map { |n| Lamp.create!(name: "L#{n}", status: n % 3, stock: n, price: 1000 * n, lit: n.odd?, vendor: (@vendor if n == 1)) }
  end

  def pagy(page)
    return Pagy.new(count: 5, page: page, limit: 2) if Pagy::VERSION.to_i < 43

    request = { base_url: "", path: "/lamps", params: { "a" => "1", "id_token" => "old" } }
    Object.new.extend(Pagy::Method).send(:pagy, :offset, Lamp.all, page: page, limit: 2, request: request).first
  end

  def links(html)
    html.css("nav a[href]").map { |link| link["href"] }
  end

  def query(link)
    Rack::Utils.parse_nested_query(URI(link["href"]).query)
  end

  test "a table shows each kind of value as people read it" do
    @lamps.first.update!(name: "<b>", sold_on: "2027-03-04", colors: %w[red blue])
    html = render("<%= polaris_index_table Lamp.limit(1), columns: [:name, :status, :price, :lit, :sold_on, :vendor, :colors, :notes, { 'Twice' => ->(l) { l.stock * 2 } }] %>")
    assert_equal [ "Name", "Status", "Price", "Lit", "Sold on", "Vendor", "Colors", "Notes", "Twice" ], texts(html, "thead th").first(9)
    assert_equal [ "<b>", "On sale", "1,000.00", "Yes", "March 04, 2027", "Ash & Co", "red, blue", "", "2" ], texts(html, CELLS)
    assert_empty html.css("tbody [type=checkbox]")
  end

  test "columns come from a block, and rows have links, actions and ids" do
    html = render(<<~ERB)
      <%= polaris_index_table Lamp.order(:id).limit(2), row_url: ->(l) { "/lamps/\#{l.id}" }, bulk_actions: [{ content: "Go", url: "/", method: :post }],
            row_actions: ->(l) { [{ content: "Delete", url: "/lamps/\#{l.id}", method: :delete }] } do |table| %>
        <% table.column :name %>
        <% table.column "Stock" do |lamp| %><i><%= lamp.stock %></i><% end %>
      <% end %>
    ERB
    ids = @lamps.first(2).map { |lamp| lamp.id.to_s }
    assert_equal ids, html.css("tbody [type=checkbox]").map { |box| box["value"] }
    assert_equal ids.map { |id| "lamp_#{id}" }, html.css("tbody tr").map { |row| row["id"] }
    assert_equal ids.map { |id| "/lamps/#{id}" }, html.css("a[data-primary-link]").map { |link| link["href"] }
    assert_equal ids.map { |id| "/lamps/#{id}" }, html.css("tbody [formaction]").map { |button| button["formaction"] }
    assert_equal %w[1 2], texts(html, "tbody i")
  end

  test "hashes and structs make a data table, and nothing makes the empty state" do
    [ "[{ a: 1, b: 'x' }]", "[{ 'a' => 1, 'b' => 'x' }]", "[Struct.new(:a, :b).new(1, 'x')]" ].each do |rows|
      assert_equal %w[1 x], texts(render("<%= polaris_data_table #{rows}, columns: %i[a b] %>"), "tbody th, tbody td")
    end
    assert_equal %w[Called], texts(render("<%= polaris_data_table Lamp.all, [{ name: 'Called' }] %>"), "thead th").uniq
    assert_includes render("<%= polaris_index_table Lamp.none, columns: %i[name] %>").text, "No lamps found"
    assert_includes render("<%= polaris_index_table [], columns: %i[name], empty_state: 'Nothing' %>").text, "Nothing"
    assert_includes refusal("<%= polaris_index_table Lamp.all %>"), "needs `columns:`"
  end

  test "Pagy, Kaminari and per_page give the same pages" do
    [
      "polaris_pagination pagy", "polaris_pagination pagy: pagy", "polaris_pagination Lamp.page(2).per(2)", "polaris_pagination Kaminari.paginate_array([*1..5]).page(2).per(2)",
      "polaris_index_table Lamp.page(2).per(2), columns: :name", "polaris_index_table Lamp.all, columns: :name, pagination: pagy",
      "polaris_index_table Lamp.all, columns: :name, per_page: 2", "polaris_data_table Lamp.all.to_a, columns: :name, per_page: 2",
      "polaris_resource_list(pagination: pagy) { polaris_resource_item id: 1 }", "polaris_index_table(headings: ['A'], pagination: pagy) { polaris_index_table_row id: 1 }"
    ].each do |call|
      html = render_at("/lamps?a=1&page=2&id_token=old", "<%= #{call} %>", pagy: pagy(2))
      assert_equal %w[/lamps?a=1&page=1 /lamps?a=1&page=3], links(html), call
      assert_includes html.at_css("nav").text, "3–4 / 5"
    end
  end

  test "the ends of the pages" do
    assert_equal %w[/?page=2], links(render_at("/", "<%= polaris_pagination Lamp.page(1).per(2).without_count %>"))
    assert_equal %w[/?page=3], links(render_at("/", "<%= polaris_pagination Lamp.page(9).per(2) %>"))
    assert_equal %w[/?p=2], links(render_at("/", "<%= polaris_pagination Lamp.page(1).per(2), param_name: :p %>"))
    assert_equal %w[L5], texts(render_at("/?page=99", "<%= polaris_index_table Lamp.all, columns: :name, per_page: 2 %>"), CELLS)
    assert_equal %w[L1 L2], texts(render_at("/?page[]=x", "<%= polaris_index_table Lamp.all, columns: :name, per_page: 2 %>"), CELLS)
    assert_empty render("<%= polaris_pagination Lamp.page(1) %>").css("*")
    assert_includes refusal("<%= polaris_pagination Lamp.all %>"), "has no pages"
  end

  test "headings sort a Ransack search, keep its filters and leave its page" do
    %w[index_table data_table].each do |table|
      source = "<% q = Lamp.ransack(params[:q]) %><%= polaris_#{table} q.result, search: q, columns: %i[name stock notes] %>"
      html = render_at("/?q[stock_gt]=3&q[s]=stock+desc&page=2", source)
      assert_equal [ "name asc", "stock asc" ].map { |order| { "q" => { "stock_gt" => "3", "s" => order } } }, html.css("thead a").map { |link| query(link) }.uniq
      assert_includes html.at_css("[aria-sort=descending]").text, "Stock"
      assert_equal "stock desc", query(render_at("/?q[s]=stock+asc", source).css("thead a")[1]).dig("q", "s")
    end
  end

  test "filters show a Ransack search, and send it back" do
    search = { "name_cont" => "L", "status_in" => %w[1 2], "lit_eq" => "true", "stock_gteq" => "1", "vendor_id_eq" => @vendor.id.to_s, "s" => "name desc" }
    %w[filters index_filters].each do |name|
      html = render(<<~ERB, q: Lamp.ransack(search))
        <%= polaris_#{name} q, query: :name_cont, filters: [:status_in, :lit_eq, :stock_gteq, :sold_on_lteq, { vendor_id_eq: Vendor.all }] %>
      ERB
      assert_equal search, submitted(html)["q"].compact_blank
      [ "Status: On sale, Archived", "Lit: Yes", "Stock greater than or equal to: 1", "Vendor: Ash & Co" ].each { |pill| assert_includes html.text, pill }
    end
    assert_equal %w[L1], Lamp.ransack(search).result.pluck(:name)
    assert_includes refusal("<%= polaris_filters Lamp.ransack, filters: %i[notes_cont] %>"), 'cannot search Lamp by "notes_cont"'
  end

  test "Ransack's own form has the fields" do
    html = render('<%= search_form_for q, url: "/" do |f| %><%= f.polaris_text_field :name_cont %><% end %>', q: Lamp.ransack(name_cont: "x"))
    assert_equal [ { "name_cont" => "x" }, [ "Name contains" ] ], [ submitted(html)["q"], texts(html, "label") ]
  end
end

class ViewComponentTest < ViewTest
  def component(source, including: nil)
    name = "Sample#{Object.constants.size}Component"
    Object.const_set(name, Class.new(ViewComponent::Base)).tap do |component|
      component.include(including) if including
      component.class_eval("erb_template(#{source.inspect})\ndef initialize = super()", __FILE__, __LINE__)
    end
  end

  test "blocks nest in a component, however it reaches the helpers" do
    [ [ "", nil ], [ "helpers.", nil ], [ "", PolarisHelper ] ].each do |prefix, including|
      card = component(%(<%= #{prefix}polaris_card do %>a<%= #{prefix}polaris_badge do %>b<% end %><%= content %><% end %>), including: including)
      html = render("<%= polaris_page do %>0<%= render card.new do %><%= polaris_tag 'c' %><% end %>1<% end %>", card: card)
      assert_equal [ "0abc1", "abc", "b" ], [ html, html.at_css(".Polaris-ShadowBevel"), html.at_css(".Polaris-Badge") ].map { |part| part.text.gsub(/\s/, "") }
    end
  end

  test "forms and tables work in a component" do
    [ "polaris_form_with", "form_with" ].each do |helper|
      form = component(<<~ERB)
        <%= #{helper} model: Lamp.new.tap(&:validate), url: "/", builder: PolarisFormBuilder do |f| %>
          <%= f.polaris_error_summary %><%= polaris_form_layout do %><%= f.label :name, "Called" %><%= f.text_field :name %><%= f.select :status %><% end %>
        <% end %>
        <%= polaris_data_table [{ a: 1 }] do |table| %><% table.column "A" do |row| %><i><%= row[:a] %></i><% end %><% end %>
      ERB
      html = render("<%= render form.new %>", form: form)
      assert_equal [ %w[Called Status], %w[1] ], [ texts(html, "form .Polaris-FormLayout__Item label"), texts(html, "tbody i") ]
      assert_equal 1, html.css("form .Polaris-Banner").size
    end
  end

  test "a component is the value of an option" do
    assert_equal %w[Hi], texts(render("<%= polaris_card hi.new %>", hi: component("<b>Hi</b>")), ".Polaris-Box b")
  end
end
