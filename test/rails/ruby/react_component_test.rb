require_relative "support"
# The parts of the react-rails gem that write its markup.
%w[react react/rails/component_mount react/rails/view_helper react/server_rendering].each { |part| require part }
React::ServerRendering.renderer_options = {}

class ReactComponentTest < ViewTest
  STOCK = '"StockCounter", { initialStock: 3 }'.freeze

  class FixedRenderer
    def render(name, props, static:, id_prefix:)
      { html: "<i>#{name} #{props["n"]}</i>" }
    end
  end

  class OwnHelper < PolarisIslands
    def react_component(name, props = {}, options = {})
      super(name, props.merge(shop: "Ours"), options)
    end
  end

  def island(arguments)
    render("<%= react_component #{arguments} %>").first_element_child
  end

  # The gem's markup for the same call. It prerenders with the same service.
  def gem_island(arguments)
    service = Object.new
    def service.render(name, props, mode) = PolarisPrerenderer.new.render(name, props, static: mode == :static, id_prefix: "")[:html].html_safe
    mount = React::Rails::ComponentMount.new
    mount.setup(Struct.new(:react_rails_prerenderer).new(service))
    view = ApplicationController.new.view_context.extend(React::Rails::ViewHelper)
    view.instance_variable_set(:@__react_component_helper, mount)
    Nokogiri::HTML5.fragment(view.render(inline: "<%= react_component #{arguments} %>")).first_element_child
  end

  def describe(element, name, props, hydrate, own)
    {
      tag: element.name, content: element.inner_html, name: element[name], props: element[props] && JSON.parse(element[props]),
      hydrates: element.key?(hydrate), attributes: element.to_h.except(name, props, hydrate, *own)
    }
  end

  def logged
    log = StringIO.new
    Rails.logger.broadcast_to(logger = Logger.new(log))
    yield
    log.string
  ensure
    Rails.logger.stop_broadcasting_to(logger)
  end

  # A service of the test's own, which gives every request this answer. Without one it stays silent.
  def with_service(answer = nil, **settings, &block)
    server = TCPServer.new("127.0.0.1", 0)
    @requests = []
    thread = Thread.new do
      while (socket = server.accept)
        @requests << socket
        socket.read(socket.gets("\r\n\r\n")[/content-length: (\d+)/i, 1].to_i)
        socket.write(answer) && socket.close if answer
      end
    end
    with_settings(prerender_url: "http://127.0.0.1:#{server.addr[1]}", **settings, &block)
  ensure
    thread.kill.join
    server.close
  end

  [
    '"Post"',
    '"Admin.Post", { title: %(</div>"é" & \'b\'), on: Date.new(2025, 1, 2), none: nil }',
    '"Post", title: "Keywords"',
    '"Post", %({"first_name":"Ada"})',
    '"Post", %({"first_name":"Ada"}), camelize_props: true',
    '"Post", { first_name: "a_b", line_items: [{ unit_price: 1 }], vendor: Vendor.new(name: "V") }, camelize_props: true',
    '"Post", { first_name: "Ada" }, camelize_props: false',
    '"Post", {}, :span',
    '"Post", {}, tag: "section", id: "post", class: %w[a b], data: { post_id: 1 }, aria: { label: "Post" }, hidden: true',
    '"Post", {} do %><p>Loading <%= "<" %></p><% end',
    "#{STOCK}, prerender: true",
    "#{STOCK}, prerender: true do %>Loading<% end",
    "#{STOCK}, prerender: :static, class: 'mail'"
  ].each do |arguments|
    test "react_component #{arguments} says what react-rails says" do
      ours = describe(island(arguments), *%w[component props hydrate].map { "data-polaris-react-#{_1}-value" }, %w[data-controller data-polaris-react-id-prefix-value])
      assert_equal describe(gem_island(arguments), "data-react-class", "data-react-props", "data-hydrate", %w[data-react-cache-id]), ours
    end
  end

  test "a controller of the caller's joins ours" do
    assert_equal "polaris-react chart", island('"Post", {}, data: { controller: "chart" }')["data-controller"]
  end

  test "wrong use names the cause" do
    {
      '"Post", "{oops"' => /props of Post are not JSON/,
      '"Post", [1]' => /must be a hash or a JSON object/,
      '"Post", {}, prerender: :yes' => /Allowed: true, false, :static/,
      '"Missing", {}, prerender: true' => /Missing/
    }.each { |arguments, message| assert_match message, assert_raises(ActionView::Template::Error) { island(arguments) }.message }
  end

  test "a controller renders a prerendered component in its layout" do
    browser.get "/products/#{new_product(stock: 7).tap(&:save!).id}/stock"
    assert_equal "7 in stock", page.at_css("main > [data-polaris-react-hydrate-value=true] output").text
    assert_equal "text/html", browser.response.media_type
  end

  test "render component: takes a status, and no layout" do
    controller = Class.new(ApplicationController) { def show = render(component: "Post", prerender: false, tag: :p, layout: false, status: 201) }
    status, _, body = controller.action(:show).call(Rack::MockRequest.env_for("/"))
    assert_equal 201, status
    assert_match(/\A<p data-controller="polaris-react"[^>]*><\/p>\z/, body.body)
  end

  test "with the service down, islands keep their placeholder and the log says why" do
    port = TCPServer.open("127.0.0.1", 0) { |server| server.addr[1] }
    log = logged do
      with_settings(prerender_url: "http://127.0.0.1:#{port}") do
        [true, :static].each do |mode|
          element = island("#{STOCK}, prerender: #{mode.inspect} do %>Loading<% end")
          assert_equal ["Loading", "polaris-react", nil], [element.text, element["data-controller"], element["data-polaris-react-hydrate-value"]]
        end
      end
    end
    assert_match(/StockCounter is left to render in the browser, because the prerender service at 127.0.0.1:#{port} did not answer/, log)
  end

  test "a silent service is waited for once a page" do
    with_service(prerender_timeout: 0.5) do
      log = logged { render("<% 3.times do %><%= react_component #{STOCK}, prerender: true %><% end %>") }
      assert_equal 3, log.scan("ReadTimeout").size
      assert_operator @requests.size, :<=, 1
    end
  end

  test "an answer that is not the service's falls back too" do
    { "HTTP/1.1 502 Bad Gateway\r\n\r\n<h1>Oops</h1>" => "answered 502 without JSON", "HTTP/1.1 200 OK\r\n\r\n" => "answered 200 without", "hello\r\n" => "did not answer" }.each do |answer, reason|
      with_service(answer) { assert_includes logged { island("#{STOCK}, prerender: true") }, reason }
    end
  end

  test "settings replace the renderer and the helper, and camelize by default" do
    with_settings(server_renderer: FixedRenderer, view_helper_implementation: OwnHelper.name, camelize_props: true) do
      element = island('"Post", { n: 1, first_name: "Ada" }, prerender: true')
      assert_equal "<i>Post 1</i>", element.inner_html
      assert_equal({ "n" => 1, "firstName" => "Ada", "shop" => "Ours" }, JSON.parse(element["data-polaris-react-props-value"]))
    end
  end
end
