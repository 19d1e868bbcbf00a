# frozen_string_literal: true

# A Polaris field for each of Rails' own that has no partial of its name: `f.polaris_email_field` for `f.email_field`.
# @requires_ancestor: ActionView::Helpers::FormBuilder
# @requires_ancestor: PolarisFields
module PolarisRailsFields
  TEXT_TYPES = {
    email_field: "email", url_field: "url", search_field: "search", telephone_field: "tel", phone_field: "tel",
    password_field: "password", time_field: "time", datetime_field: "datetime-local", datetime_local_field: "datetime-local",
    month_field: "month", week_field: "week", time_select: "time", datetime_select: "datetime-local"
  }.freeze
  # How Rails words and orders its rows of selects, which one field has no use for.
  SELECT_ROW_OPTIONS = %i[
    order prompt include_blank use_month_numbers use_two_digit_numbers use_short_month add_month_numbers use_month_names
    month_format_string day_format year_format date_separator time_separator datetime_separator ampm with_css_classes
    max_years_allowed
  ].freeze

  FLAGS = %i[autofocus checked disabled multiple readonly required].freeze

  # What the block of a collection is given. Its result is the choice's label, and the control is drawn for it.
  class Item
    #: untyped
    attr_reader :object, :value, :text

    #: (untyped, untyped, untyped, untyped) -> void
    def initialize(view, object, value, text)
      @view, @object, @value, @text = view, object, value, text
    end

    #: (*untyped) ?{ -> untyped } -> untyped
    def label(*, &block) = (@view.capture(&block).presence if block) || ERB::Util.html_escape(text)

    #: (*untyped) -> String
    def check_box(*) = "".html_safe
    alias checkbox check_box
    alias radio_button check_box
  end

  TEXT_TYPES.each do |name, type|
    define_method(:"polaris_#{name}") do |attribute, **options|
      #: self as untyped
      next polaris_typed_field(attribute, type, options) unless name.end_with?("select")

      # Rails' time_select keeps the day in hidden fields, and a time alone would move it to today.
      own = polaris_field(attribute).type == :datetime ? "datetime-local" : type
      polaris_typed_field(attribute, own, polaris_select_row(attribute, options, own))
    end
  end

  #: (untyped, **untyped) -> String
  def polaris_text_area(attribute, **options)
    rows = options.delete(:rows) || options[:size].to_s[/\A\d+x(\d+)\z/, 1] || 4
    polaris_text_field(attribute, multiline: rows.to_i, **options.except(:cols, :size))
  end
  alias polaris_textarea polaris_text_area

  #: (untyped, **untyped) -> String
  def polaris_range_field(attribute, **options)
    polaris_range_slider(attribute, **polaris_limits(options))
  end

  #: (untyped, **untyped) -> String
  def polaris_color_field(attribute, **options)
    field = polaris_field(attribute)
    label = options.delete(:label) || field.label
    around = { id: options[:id] || field.id, label: label, **options.extract!(:help_text, :label_hidden) }
    @template.polaris_labelled(**around, content: polaris_color_picker(attribute, accessibility_label: label, **options))
  end

  #: (untyped, **untyped) -> String
  def polaris_file_field(attribute, **options)
    options[:allow_multiple] = options.delete(:multiple) if options.key?(:multiple)
    polaris_drop_zone(attribute, **options.except(:include_hidden))
  end

  #: (untyped, **untyped) -> String
  def polaris_date_select(attribute, **options)
    polaris_date_field(attribute, **polaris_select_row(attribute, options, "date"))
  end

  # Polaris has no editor, so this is Action Text's, with a label, help text and errors around it.
  #: (untyped, **untyped) -> String
  def polaris_rich_text_area(attribute, **options)
    field = polaris_field(attribute)
    around = { id: options[:id] || field.id, label: field.label, error: field.error, **options.extract!(:label, :label_hidden, :help_text, :error) }
    editor = @template.rich_text_area(object_name, attribute, objectify_options({ id: around[:id], **options }))
    @template.polaris_labelled(**around, content: editor)
  end
  alias polaris_rich_textarea polaris_rich_text_area

  #: (untyped, untyped, untyped, untyped, untyped, untyped, **untyped) -> String
  def polaris_grouped_collection_select(attribute, collection, group_method, group_label_method, value_method, text_method, **options)
    polaris_rails_select(:grouped_collection_select, attribute, [ collection, group_method, group_label_method, value_method, text_method ], options)
  end

  #: (untyped, ?untyped, **untyped) -> String
  def polaris_time_zone_select(attribute, priority_zones = nil, **options)
    polaris_rails_select(:time_zone_select, attribute, [ priority_zones ], options)
  end

  #: (untyped, **untyped) -> String
  def polaris_weekday_select(attribute, **options)
    polaris_rails_select(:weekday_select, attribute, [], options)
  end

  #: (untyped, **untyped) -> String
  def polaris_number_field(attribute, **options)
    field = polaris_field(attribute)
    options = { step: field.step, **polaris_limits(polaris_respelled(attribute, options)) }
    options.delete(:step) if options[:step].to_s == "any"
    @template.polaris_number_field(value: field.decimal, **polaris_labelled(field), **options)
  end

  #: (untyped, **untyped) -> String
  def polaris_money_field(attribute, **options)
    field = polaris_field(attribute)
    @template.polaris_money_field(value: field.decimal, **polaris_labelled(field), **polaris_limits(options))
  end

  # The admin's picker. An attribute that holds a list takes several.
  #: (untyped, **untyped) -> String
  def polaris_resource_picker(attribute, **options)
    field = polaris_field(attribute)
    @template.polaris_resource_picker(selected: field.values.compact_blank, multiple: field.value.is_a?(Enumerable), **polaris_labelled(field), **options)
  end

  #: (*untyped) -> String
  def polaris_hidden_field(*arguments) = hidden_field(*arguments)

  #: (*untyped) ?{ (untyped) -> untyped } -> untyped
  def polaris_fields_for(*arguments, &block) = fields_for(*arguments, &block)

  # It takes what `polaris_checkbox` takes.
  #: (untyped, *untyped, **untyped) -> String
  def polaris_switch(attribute, *arguments, **options)
    @template.polaris_switch(polaris_toggle(attribute, arguments, options))
  end

  #: (untyped, ?untyped, **untyped) -> String
  def polaris_label(attribute, text = nil, **options)
    field = polaris_field(attribute)
    value = options.delete(:value)
    @template.polaris_label(id: options.delete(:for) || field.id(value), content: text || field.label(value), **options)
  end

  # It submits its form, as Rails' `button` does, and is not the primary one.
  #: (?untyped, **untyped) ?{ -> untyped } -> String
  def polaris_button(content = nil, **options, &block)
    polaris_submit(block ? @template.capture(&block) : content, variant: "secondary", **options)
  end

  # A has_many's nested attributes, as rows that can be added and removed. The block is given each row's builder.
  #: (untyped, **untyped) { (untyped) -> untyped } -> String
  def polaris_field_rows(association, **options, &block)
    PolarisNestedRows.new(self, @template, association, &block).render(error: polaris_field(association).error, **options)
  end

  # The save bar. It is there from the start when the form comes back with errors.
  #: (**untyped) -> String
  def polaris_save_bar(**options)
    refused = object.respond_to?(:errors) && object.errors.any?
    @template.polaris_contextual_save_bar(message: @template.polaris.t("Form.unsavedChanges"), dirty: refused, **options)
  end

  private

  # Rails' selects take two hashes. Both may have `disabled`: the options to disable, and the field's state.
  #: (*untyped) -> Hash[Symbol, untyped]
  def polaris_merged(*hashes)
    hashes.reduce({}) { |all, hash| all.merge(hash.symbolize_keys) { |name, old, new| name == :disabled ? new || old : new } }
  end

  # Values that mean something of their own to Rails. Its `size` is a width, and a Polaris field is as wide as its place.
  #: (untyped, Hash[Symbol, untyped]) -> Hash[Symbol, untyped]
  def polaris_respelled(attribute, options)
    options = options.to_h { |name, value| [ name, name.in?(FLAGS) && value == name.name ? true : value ] }
    options.delete(:size) if options[:size].to_s.match?(/\A\d+\z/)
    options.merge!(label: polaris_field(attribute).label, label_hidden: true) if options[:label] == false
    return options unless options[:placeholder] == true

    text = ActionView::Helpers::Tags::Translator.new(object, object_name.to_s, attribute.to_s, scope: "helpers.placeholder").translate
    options.merge(placeholder: text || attribute.to_s.humanize)
  end

  # The options of a checkbox or a switch. `arguments` are those of Rails' check_box: a hash, then the two values.
  #: (untyped, Array[untyped], Hash[Symbol, untyped]) -> Hash[Symbol, untyped]
  def polaris_toggle(attribute, arguments, options)
    field = polaris_field(attribute)
    options = polaris_merged({ value: arguments.fetch(1, "1"), unchecked_value: arguments.fetch(2, "0") }, *arguments.take(1), options)
    value, unchecked = options.values_at(:value, :unchecked_value)
    own = options[:multiple] ? { name: field.name(multiple: true), id: field.id(value), label: field.label(value) } : polaris_labelled(field)
    unchecked = nil if options[:include_hidden] == false || (unchecked == false && arguments.size > 2)
    { checked: field.checked?(value), **own, **options.except(:multiple, :include_hidden), value: value.to_s, unchecked_value: unchecked&.to_s }
  end

  #: (untyped, untyped, Array[untyped], Hash[Symbol, untyped]) ?{ (untyped) -> untyped } -> String
  def polaris_choice_group(attribute, collection, methods, options, &block)
    items = collection.to_a
    pairs = polaris_pairs(items, *methods)
    matching = lambda do |rule|
      (rule.respond_to?(:call) ? pairs.zip(items).select { |_, item| rule.call(item) }.map { |pair, _| pair.last } : Array(rule)).map(&:to_s)
    end
    options[:selected] = matching.call(options.delete(:checked)) if options.key?(:checked)
    disabled = options[:disabled].in?([ true, false ]) ? [] : matching.call(options.delete(:disabled))
    choices = pairs.zip(items).map do |(text, value), item|
      label = @template.capture(Item.new(@template, item, value, text.to_s), &block) if block
      { label: label.presence || text.to_s, value: value, disabled: disabled.include?(value.to_s) }
    end
    polaris_choice_list(attribute, choices, **options.transform_keys(label: :title, label_hidden: :title_hidden))
  end

  #: (untyped, String, Hash[Symbol, untyped]) -> String
  def polaris_typed_field(attribute, type, options)
    if options.delete(:include_seconds) == false
      options = { value: polaris_field(attribute).text(type)&.sub(/(\d\d:\d\d):[\d.]+\z/, '\1'), **options }
    end
    polaris_text_field(attribute, type: type, **options)
  end

  #: (Hash[Symbol, untyped]) -> Hash[Symbol, untyped]
  def polaris_limits(options)
    range = options[:in] || options[:within]
    range ? { min: range.begin, max: range.end && range.max, **options.except(:in, :within) } : options
  end

  #: (untyped, Hash[Symbol, untyped], String) -> Hash[Symbol, untyped]
  def polaris_select_row(attribute, options, type)
    first, last = options.values_at(:start_year, :end_year)
    first, last = last, first if first && last && first > last
    own = {
      min: first && Time.utc(first), max: last && Time.utc(last).end_of_year, step: options[:minute_step]&.*(60),
      value: options[:selected] || (options[:default] if polaris_field(attribute).value.nil?)
    }.compact
    own[:include_seconds] = false unless type == "date"
    own.merge(options.except(*SELECT_ROW_OPTIONS, :start_year, :end_year, :minute_step, :selected, :default))
  end

  # Rails works out the options, with its prompts, blanks and groups, and Polaris draws them.
  #: (Symbol, untyped, Array[untyped], Hash[Symbol, untyped]) ?{ -> untyped } -> String
  def polaris_rails_select(helper, attribute, arguments, options, &block)
    field = polaris_field(attribute)
    select = PolarisSelect.new(options)
    markup = @template.public_send(helper, object_name, attribute, *arguments, objectify_options(select.rails_options), select.html_options, &block)
    select.render(@template, markup, polaris_labelled(field))
  end
end
