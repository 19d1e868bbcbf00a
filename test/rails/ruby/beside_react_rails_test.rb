require_relative "../config/application"
require "react-rails"
Rails.configuration.react.sprockets_strategy = false
require_relative "support"

class BesideReactRailsTest < ViewTest
  test "while the gem is loaded, its helper and its renderer stay in charge" do
    assert_equal "Post", render('<%= react_component "Post" %>').first_element_child["data-react-class"]

    controller = Class.new(ApplicationController) { def show = render(component: "Post", prerender: false, layout: false) }
    assert_includes controller.action(:show).call(Rack::MockRequest.env_for("/")).last.body, 'data-react-class="Post"'
  end
end
