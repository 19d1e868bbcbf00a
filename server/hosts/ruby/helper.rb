# frozen_string_literal: true

require "did_you_mean"
require "json"
require "securerandom"
require "strscan"

# What the copied Polaris partials call. `polaris_NAME do … end` is short for `render "polaris/NAME" do … end`.
module PolarisHelper
  # The folder of the partials, relative to the views.
  FOLDER = "polaris"
  DATA = JSON.parse(File.read(File.join(__dir__, "polaris_data.json"), encoding: "UTF-8"), freeze: true)
  TYPES = DATA["types"]
  ICONS = DATA["icons"]

  DATA["partials"].each do |name|
    define_method(:"polaris_#{name}") do |*arguments, &block|
      polaris.render(name, Spellings.arguments(name, arguments, !block.nil?), block && polaris_owner_of(block).capture(&block))
    end
  end

  # A ViewComponent that includes this module leaves the partials to its view.
  def polaris
    @_polaris ||= respond_to?(:render_in) ? helpers.polaris : Filters.new(self)
  end

  class OptionError < ArgumentError; end

  private

  # A block in a ViewComponent writes to the component's buffer, even when it is given to `helpers.polaris_card`.
  def polaris_owner_of(block)
    owner = block.binding.receiver if defined?(ViewComponent) && block.source_location
    owner.respond_to?(:render_in) && owner.try(:output_buffer) ? owner : self
  end
end
