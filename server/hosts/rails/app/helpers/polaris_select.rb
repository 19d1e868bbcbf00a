# frozen_string_literal: true

# Redraws one of Rails' selects in Polaris: as a select, or as an autocomplete with tags when it takes several choices.
class PolarisSelect
  RAILS_OPTIONS = %i[include_blank prompt selected default model day_format index_as_value beginning_of_week].freeze

  #: (Hash[Symbol, untyped]) -> void
  def initialize(options)
    @options = options
    # Rails reads `disabled` as the field's state when it is a boolean, and otherwise as the options to disable.
    @rails_names = options[:disabled].in?([ true, false ]) ? RAILS_OPTIONS : [ *RAILS_OPTIONS, :disabled ]
  end

  #: -> Hash[Symbol, untyped]
  def rails_options
    @options.slice(*@rails_names)
  end

  #: -> Hash[Symbol, untyped]
  def html_options
    @options.slice(:multiple, :required).select { |_, value| value }
  end

  #: (untyped, String, Hash[Symbol, untyped]) -> String
  def render(view, markup, field)
    select = Nokogiri::HTML5.fragment(markup.to_str).at_css("select")
    chosen = select.css("option[selected]").map { |option| value_of(option) }
    own = { **field, options: select.element_children.map { |child| choice(child) }, **@options.except(*@rails_names, :multiple, :include_hidden) }
    return view.polaris_select(value: chosen.last, **own) unless @options[:multiple]

    view.polaris_autocomplete(**own.except(:size), allow_multiple: true, selected: chosen.compact_blank, options: own[:options].reject { |choice| choice[:value] == "" })
  end

  private

  #: (untyped) -> Hash[Symbol, untyped]
  def choice(element)
    return { title: element["label"], options: element.element_children.map { |child| choice(child) } } if element.name == "optgroup"

    { label: element.text, value: value_of(element), disabled: element.key?("disabled") || element.parent.key?("disabled") }
  end

  #: (untyped) -> String
  def value_of(option)
    option["value"] || option.text
  end
end
