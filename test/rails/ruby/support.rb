# Loads the example, in which these files are copied, with a database in memory.
require_relative "../config/environment"
require "minitest/autorun"

puts "Rails #{Rails.version}"
ActiveRecord::Migration.verbose = false
load Rails.root.join("db/schema.rb")
I18n.enforce_available_locales = false
# As in the development environment of a new app.
ActionView::Base.annotate_rendered_view_with_filenames = true

class ViewTest < ActiveSupport::TestCase
  def render(source, type: :erb, **locals)
    Nokogiri::HTML5.fragment(ApplicationController.render(inline: source, type: type, locals: locals, layout: false))
  end

  # What a browser would send for these fields, as Rails would read it.
  def submitted(html)
    pairs = html.css("input[name], textarea[name], select[name]").flat_map do |field|
      next [] if field["disabled"] || field["type"] == "file" || field.ancestors("template").any?
      next [] if %w[checkbox radio].include?(field["type"]) && !field["checked"]
      next [[field["name"], field.name == "input" ? field["value"].to_s : field.text]] unless field.name == "select"

      chosen = field.css("option[selected]").to_a.presence || field.css("option").take(field["multiple"] ? 0 : 1)
      chosen.map { |option| [field["name"], option["value"]] }
    end
    Rack::Utils.parse_nested_query(URI.encode_www_form(pairs))
  end

  def with_settings(**settings)
    Rails.configuration.x.polaris.merge!(settings)
    yield
  ensure
    Rails.configuration.x.polaris.clear
  end

  def browser
    @browser ||= ActionDispatch::Integration::Session.new(Rails.application).tap { |session| session.host = "localhost" }
  end

  def page
    Nokogiri::HTML5(browser.response.body)
  end

  def new_product(**attributes)
    Product.new(title: "Cap", price: 5, vendor: Vendor.create!(name: "Northloom"), **attributes)
  end
end
