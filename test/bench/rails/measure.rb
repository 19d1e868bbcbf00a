# Takes the folder of the copied partials, and the orders as JSON on standard input.
require "logger"
require "rails"
require "active_model/railtie"
require "action_controller/railtie"
require "action_view/railtie"
require "polaris_view_components"

ROUNDS = 41
APP = ARGV.fetch(0)
ORDERS = JSON.parse($stdin.read, symbolize_names: true)

class Bench < Rails::Application
  config.root = APP
  config.load_defaults 7.2
  config.eager_load = true
  config.enable_reloading = false
  config.logger = Logger.new(File::NULL)
  config.log_level = :info
  config.secret_key_base = "bench"
  config.action_controller.include_all_helpers = false
end
Rails.env = "production"
Bench.initialize!

class GemController < ActionController::Base
  prepend_view_path File.join(__dir__, "views")
end

# Both sides have helpers of the same names, and the last to be included wins.
class KitController < GemController
  helper PolarisHelper
end

pages = {
  "stimulus-polaris" => -> { KitController.render(template: "kit", locals: { orders: ORDERS }) },
  "the gem" => -> { GemController.render(template: "gem", locals: { orders: ORDERS, checkboxes: true }) },
  "the gem, without checkboxes" => -> { GemController.render(template: "gem", locals: { orders: ORDERS, checkboxes: false }) }
}

pages.each do |name, page|
  rows = Nokogiri::HTML5(page.call).css("tbody tr").map(&:text)
  complete = rows.size == ORDERS.size && rows.zip(ORDERS).all? { |row, order| order.except(:paid).values.all? { row.include?(_1) } }
  abort "#{name} did not render every order." unless complete
  5.times { page.call }
end

samples = pages.transform_values { [] }
ROUNDS.times do |round|
  pages.to_a.rotate(round).each do |name, page|
    GC.start
    objects, start = GC.stat(:total_allocated_objects), Process.clock_gettime(Process::CLOCK_PROCESS_CPUTIME_ID, :float_millisecond)
    page.call
    samples[name] << [Process.clock_gettime(Process::CLOCK_PROCESS_CPUTIME_ID, :float_millisecond) - start, GC.stat(:total_allocated_objects) - objects]
  end
end

puts "#{ORDERS.size} orders, #{ROUNDS} rounds. Ruby #{RUBY_VERSION}, Rails #{Rails.version}, polaris_view_components #{Gem.loaded_specs["polaris_view_components"].version}"
puts "", "| Page | Median CPU ms | Quartiles | Objects | HTML, kB | Gzipped, kB |", "| --- | --- | --- | --- | --- | --- |"
samples.each do |name, runs|
  times = runs.map(&:first).sort.values_at(ROUNDS / 2, ROUNDS / 4, ROUNDS * 3 / 4)
  html = pages[name].call
  puts format("| %s | %.1f | %.1f to %.1f | %d | %d | %.1f |", name, *times, runs.last.last, html.bytesize / 1000, ActiveSupport::Gzip.compress(html).bytesize / 1000.0)
end
