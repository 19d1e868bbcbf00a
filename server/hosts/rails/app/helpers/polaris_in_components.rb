# frozen_string_literal: true

# Gives every ViewComponent the `polaris_` helpers of the view that renders it.
module PolarisInComponents
  private

  # A block writes to the component's buffer and the helpers capture from the view's, so the two share one for the call.
  #: (Symbol, *untyped, **untyped) ?{ (*untyped) -> untyped } -> untyped
  def method_missing(name, *arguments, **options, &block)
    #: self as untyped
    return super unless polaris_helper?(name)

    own = helpers.output_buffer
    begin
      helpers.output_buffer = output_buffer
      helpers.public_send(name, *arguments, **options, &block)
    ensure
      helpers.output_buffer = own
    end
  end

  #: (Symbol, ?bool) -> bool
  def respond_to_missing?(name, include_private = false)
    polaris_helper?(name) || super
  end

  #: (Symbol) -> bool
  def polaris_helper?(name)
    #: self as untyped
    name.match?(/\Apolaris(_|\z)/) && !view_context.nil? && helpers.respond_to?(name)
  end
end
