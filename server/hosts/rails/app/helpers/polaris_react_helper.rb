# frozen_string_literal: true

# React islands, with the arguments of the react-rails gem's helper.
module PolarisReactHelper
  def react_component(name, props = {}, options = {}, &block)
    # While that gem is in the Gemfile, its helper stays in charge.
    return super if defined?(super)

    @_polaris_islands ||= PolarisIslands.configured(:view_helper_implementation, PolarisIslands).new(self)
    @_polaris_islands.react_component(name, props, options, &block)
  end
end
