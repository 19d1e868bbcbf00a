# Renders the templates that arrive as JSON on standard input, on Action View with the copied partials.
require "logger"
require "action_view"
require "active_support/all"

app = File.join(ARGV.fetch(0), "app")
require File.join(app, "helpers/polaris_helper")

I18n.enforce_available_locales = false
# As in the development environment of a new app.
ActionView::Base.annotate_rendered_view_with_filenames = ARGV[1] == "annotated"
view_class = ActionView::Base.with_empty_template_cache
view_class.include(PolarisHelper)
lookup = ActionView::LookupContext.new([File.join(app, "views")])

results = JSON.parse($stdin.read.force_encoding("UTF-8")).map do |job|
  view = view_class.new(lookup, {}, nil)
  view.view_flow.set(:layout, "the page, which no partial may print")
  { html: I18n.with_locale(job["locale"] || "en") { view.render(inline: job["source"]) } }
rescue StandardError, SyntaxError => error
  { error: error.message }
end
puts JSON.generate(results)
