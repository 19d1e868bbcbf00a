# frozen_string_literal: true

# Lets an app move from polaris_view_components a page at a time. The two share helper names, so the layout decides:
# a page gets the kit's helpers if its layout, or a partial of that, names stimulus-polaris, and otherwise the gem's.
# @requires_ancestor: ActionController::Base
module PolarisBesideGem
  class << self
    # The gem's helpers in a module of their own: a view already has the gem's, behind the kit's.
    #: -> untyped
    def gem_helpers
      @gem_helpers ||= Module.new.tap do |copy|
        [ Polaris::ViewHelper, Polaris::UrlHelper ].each do |helper|
          helper.instance_methods.grep(/\Apolaris_/).each { |name| copy.define_method(name, helper.instance_method(name)) }
        end
      end
    end

    #: (String, untyped) -> bool
    def kit_in?(layout, views)
      # Rails empties this cache whenever a view changes.
      views.digest_cache.fetch_or_store("polaris.#{layout}") do
        finder = ActionView::LookupContext.new(views.view_paths, { formats: [ :html ] })
        names_kit?(ActionView::Digestor.tree(layout, finder), Set.new)
      end
    end

    private

    #: (untyped, Set[untyped]) -> bool
    def names_kit?(node, seen)
      return false unless node.template && seen.add?(node.name)

      node.template.source.include?("stimulus-polaris") || node.children.any? { |child| names_kit?(child, seen) }
    end
  end

  #: -> untyped
  def view_context
    view = super
    return view.extend(PolarisBesideGem.gem_helpers) unless PolarisBesideGem.kit_in?(polaris_layout, lookup_context)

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
  def polaris_layout
    #: self as untyped
    layout = @_polaris_layout if @_polaris_layout.is_a?(String) || @_polaris_layout.is_a?(Symbol)
    layout ||= _layout(*[ lookup_context, [ :html ], [] ].take(method(:_layout).arity))
    name = (layout.try(:virtual_path) || layout.presence).to_s.delete_prefix("layouts/")
    name = _prefixes.find { |own| lookup_context.exists?(own, [ "layouts" ], false, [], formats: [ :html ]) } if name.in?([ "", "turbo_rails/frame" ])
    "layouts/#{name}"
  end
end
