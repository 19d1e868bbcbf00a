# Answers each example on standard input with the processor time that Action View takes to render it.
require "logger"
require "action_view"
require "active_support/all"

app = File.join(ARGV.fetch(0), "app")
require File.join(app, "helpers/polaris_helper")

def build(view, value)
  case value
  in Array then value.map { |item| build(view, item) }
  in { "$part": name, options: } then view.public_send(:"polaris_#{name}", build(view, options))
  in { "$element": name, attributes: } then view.tag(name, attributes)
  in Hash then value.transform_values { |entry| build(view, entry) }
  else value
  end
end

view_class = ActionView::Base.with_empty_template_cache.include(PolarisHelper)
lookup = ActionView::LookupContext.new([ File.join(app, "views") ])
$stdout.sync = true
$stdin.each_line do |line|
  job = JSON.parse(line, symbolize_names: true)
  start = Process.clock_gettime(Process::CLOCK_PROCESS_CPUTIME_ID, :float_millisecond)
  job[:repeats].times { build(view_class.new(lookup, {}, nil), job[:tree]) }
  puts Process.clock_gettime(Process::CLOCK_PROCESS_CPUTIME_ID, :float_millisecond) - start
end
