# frozen_string_literal: true

# Lets an app move from polaris_view_components a page at a time. The two share helper names, so the layout decides:
# while the app has layouts/polaris, a page gets the kit's helpers if its layout's name starts so, and otherwise the gem's.
# @requires_ancestor: ActionController::Base
module PolarisBesideGem
  LAYOUT = "polaris"

  class << self
    # The gem's helpers in a module of their own: a view already has the gem's, behind the kit's.
    #: -> Module
    def gem_helpers
      @gem_helpers ||= Module.new.tap do |copy|
        Polaris::ViewHelper.instance_methods.each { |name| copy.define_method(name, Polaris::ViewHelper.instance_method(name)) }
      end
    end
  end

  #: -> untyped
  def view_context
    view = super
    return view unless lookup_context.exists?(LAYOUT, [ "layouts" ], false, [], formats: [ :html ])
    return view.extend(PolarisBesideGem.gem_helpers) unless File.basename(polaris_layout_name).start_with?(LAYOUT)

    builder = view.default_form_builder || ActionView::Base.default_form_builder
    view.default_form_builder = ActionView::Helpers::FormBuilder if builder.to_s.safe_constantize&.<=(Polaris::FormBuilder)
    view
  end

  private

  #: (*untyped) ?{ -> untyped } -> untyped
  def _normalize_args(*arguments, &block)
    super.tap { |options| @_polaris_layout = options[:layout] }
  end

  # A frame or a stream is drawn without the layout, and still belongs to its page.
  #: -> String
  def polaris_layout_name
    #: self as untyped
    return @_polaris_layout.to_s if @_polaris_layout.is_a?(String) || @_polaris_layout.is_a?(Symbol)

    layout = _layout(*[ lookup_context, [ :html ], [] ].take(method(:_layout).arity))
    (layout.try(:virtual_path) || layout).to_s
  end
end
