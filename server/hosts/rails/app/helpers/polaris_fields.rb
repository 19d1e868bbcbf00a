# frozen_string_literal: true

# The form builder's Polaris fields. Each takes its partial's options, which win over what the model says.
# They use none of Rails' tags, so field_error_proc never wraps them and stays as it is for other fields.
module PolarisFields
  include PolarisRailsFields

  def polaris_text_field(attribute, **options)
    field = polaris_field(attribute)
    @template.polaris_text_field(value: field.text(options[:type].to_s), **polaris_labelled(field), **polaris_respelled(attribute, options))
  end

  def polaris_checkbox(attribute, *arguments, **options)
    @template.polaris_checkbox(polaris_toggle(attribute, arguments, options))
  end
  alias polaris_check_box polaris_checkbox

  def polaris_radio_button(attribute, value, **options)
    field = polaris_field(attribute)
    @template.polaris_radio_button(
      name: field.name, id: field.id(value), value: value.to_s, label: field.label(value), checked: field.value.to_s == value.to_s, **options
    )
  end

  def polaris_select(attribute, choices = nil, *hashes, include_blank: false, **options, &block)
    return polaris_select(attribute, choices, include_blank: include_blank, **polaris_merged(*hashes, options), &block) if hashes.any?

    field = polaris_field(attribute)
    choices = field.by_enum_name(choices) || field.enum_choices(blank: !include_blank && options.slice(:placeholder, :prompt, :multiple).empty?)
    if block || choices.is_a?(String) || options.slice(:prompt, :selected, :multiple).any? || !options[:disabled].in?([nil, true, false])
      return polaris_rails_select(:select, attribute, [block ? @template.capture(&block) : choices], { include_blank: include_blank.presence, **options }.compact)
    end

    blank = { label: include_blank == true ? "" : include_blank, value: "" } if include_blank
    @template.polaris_select(options: [blank, *polaris_choices(choices)].compact, value: field.value.to_s, **polaris_labelled(field), **options)
  end

  def polaris_choice_list(attribute, choices = polaris_field(attribute).enum_choices, **options)
    field = polaris_field(attribute)
    @template.polaris_choice_list(
      name: field.name, id: field.id, title: field.label, error: field.error, choices: polaris_choices(choices), selected: field.values,
      include_hidden: true, **options
    )
  end

  def polaris_option_list(attribute, choices = polaris_field(attribute).enum_choices, **options)
    field = polaris_field(attribute)
    sections, loose = polaris_choices(choices).partition { |choice| choice.key?(:options) }
    polaris_with_error(field, @template.polaris_option_list(
      name: field.name, id: field.id, title: field.label, options: loose, sections: sections, selected: field.values, include_hidden: true, **options
    ))
  end

  def polaris_listbox(attribute, choices = polaris_field(attribute).enum_choices, **options, &block)
    field = polaris_field(attribute)
    settings = { name: field.name, id: field.id, accessibility_label: field.label, options: polaris_choices(choices), selected: field.values }
    polaris_with_error(field, @template.polaris_listbox(**settings, **options, &block))
  end

  def polaris_autocomplete(attribute, choices = polaris_field(attribute).enum_choices, **options)
    field = polaris_field(attribute)
    @template.polaris_autocomplete(options: polaris_choices(choices), selected: field.values.compact_blank, **polaris_labelled(field), **options)
  end

  # Free text with suggestions. The options are the text field's.
  def polaris_combobox(attribute, choices = [], **options)
    list = @template.polaris_listbox(id: polaris_field(attribute).id("suggestions"), options: polaris_choices(choices))
    @template.polaris_combobox(activator: polaris_text_field(attribute, auto_complete: "off", **options), content: list)
  end

  def polaris_picker(attribute, choices = polaris_field(attribute).enum_choices, activator: {}, **options)
    field = polaris_field(attribute)
    @template.polaris_picker(
      name: field.name, id: field.id, error: field.error, activator: { label: field.label, **activator },
      options: polaris_choices(choices), selected: field.values.compact_blank, **options
    )
  end

  def polaris_react_select(attribute, choices = polaris_field(attribute).enum_choices, **options)
    field = polaris_field(attribute)
    @template.polaris_react_select(
      **polaris_labelled(field), name: field.name(multiple: options[:multiple]), options: polaris_choices(choices), selected: field.values, **options
    )
  end

  def polaris_collection_select(attribute, collection, value_method, text_method, *hashes, **options)
    polaris_select(attribute, polaris_pairs(collection, value_method, text_method), *hashes, **options)
  end

  def polaris_collection_radio_buttons(attribute, collection, value_method, text_method, *hashes, **options, &block)
    polaris_choice_group(attribute, collection, [value_method, text_method], polaris_merged(*hashes, options), &block)
  end

  def polaris_collection_checkboxes(attribute, collection, value_method, text_method, *hashes, **options, &block)
    polaris_choice_group(attribute, collection, [value_method, text_method], polaris_merged({ allow_multiple: true }, *hashes, options), &block)
  end
  alias polaris_collection_check_boxes polaris_collection_checkboxes

  def polaris_range_slider(attribute, **options)
    field = polaris_field(attribute)
    @template.polaris_range_slider(value: field.number, **polaris_labelled(field), **options)
  end

  def polaris_color_picker(attribute, **options)
    field = polaris_field(attribute)
    settings = { name: field.name, id: field.id, accessibility_label: field.label, value: field.value&.to_s }
    polaris_with_error(field, @template.polaris_color_picker(**settings, **options))
  end

  def polaris_date_field(attribute, **options)
    field = polaris_field(attribute)
    options = options.transform_keys(min: :disable_dates_before, max: :disable_dates_after)
    @template.polaris_date_field(value: field.date || field.rejected_text, **polaris_labelled(field), **options)
  end

  # With end_attribute, it chooses a range between two attributes.
  def polaris_date_picker(attribute, end_attribute: nil, **options)
    field = polaris_field(attribute)
    last = polaris_field(end_attribute) if end_attribute
    range = last ? { allow_range: true, end_name: last.name, selected: { start: field.date, end: last.date } } : {}
    settings = { name: field.name, id: field.id, accessibility_label: field.label, selected: field.date, **range }
    polaris_with_error(last, polaris_with_error(field, @template.polaris_date_picker(**settings, **options)))
  end

  def polaris_drop_zone(attribute, direct_upload: false, **options, &block)
    field = polaris_field(attribute)
    many = options.fetch(:allow_multiple) { field.many? }
    self.multipart = true
    settings = {
      **polaris_labelled(field), name: field.name(multiple: many), allow_multiple: many, files: polaris_files(field),
      direct_upload_url: (@template.main_app.rails_direct_uploads_path if direct_upload)
    }
    @template.polaris_drop_zone(**settings, **options, &block)
  end

  # It cannot list files, so the ones that a has_many_attached already holds are sent back unseen.
  # Its direct uploads are those of Rails' own file field, which ActiveStorage.start() sends on submit.
  def polaris_react_dropzone(attribute, direct_upload: false, **options)
    field = polaris_field(attribute)
    many = options.fetch(:allow_multiple) { field.many? }
    self.multipart = true
    settings = { name: field.name(multiple: many), id: field.id, label: field.label, error: field.error.present?, allow_multiple: many, **options }
    upload = { data: { direct_upload_url: @template.main_app.rails_direct_uploads_path } } if direct_upload
    settings[:input_attributes] = [upload, options[:input_attributes]].compact
    kept = (field.many? ? field.blobs : []).map do |blob|
      @template.hidden_field_tag(settings[:name], blob.signed_id, id: nil, **settings.slice(:form, :disabled))
    end
    polaris_with_error(field, @template.safe_join([*kept, @template.polaris_react_dropzone(settings)]))
  end

  def polaris_submit(content = nil, **options)
    @template.polaris_button(content: content || submit_default_value, submit: true, variant: "primary", **options)
  end

  # For a field that shows no error itself, such as a group of radio buttons.
  def polaris_inline_error(attribute, **options)
    field = polaris_field(attribute)
    @template.polaris_inline_error(field_id: field.id, message: field.error, **options)
  end

  # A banner that lists the model's errors, if it has any.
  def polaris_error_summary(**options)
    return unless object.respond_to?(:errors) && object.errors.any?

    items = object.errors.full_messages.uniq.map { |message| @template.polaris_list_item(content: message) }
    @template.polaris_banner(tone: "critical", title: @template.polaris.t("Form.errorSummary"), content: @template.polaris_list(content: items), **options)
  end

  private

  def polaris_field(attribute)
    PolarisField.new(self, @template, attribute)
  end

  def polaris_labelled(field)
    { name: field.name, id: field.id, label: field.label, error: field.error }
  end

  def polaris_with_error(field, markup)
    return markup unless field&.error

    error = @template.polaris_inline_error(field_id: field.id, message: field.error)
    markup + @template.tag.div(error, class: "Polaris-Labelled__Error")
  end

  # Takes what Rails' select takes, and the partials' own hashes.
  def polaris_choices(choices)
    choices.map do |choice|
      next choice.symbolize_keys.tap { |own| own[:value] = own[:value].to_s if own.key?(:value) } if choice.is_a?(Hash)

      # A record without a text of its own.
      next { label: @template.polaris_name_of(choice), value: choice.id.to_s } if choice.respond_to?(:to_key) && !PolarisHelper::HostValues.own_text(choice)

      label, value, extra = choice.is_a?(Array) ? choice : [choice, choice]
      next { title: label.to_s, options: polaris_choices(value) } if value.is_a?(Enumerable)

      { label: label.to_s, value: value.to_s, **extra.to_h.symbolize_keys }
    end
  end

  def polaris_pairs(collection, value_method, text_method)
    collection.map { |item| [text_method, value_method].map { |method| method.respond_to?(:call) ? method.call(item) : item.public_send(method) } }
  end

  def polaris_files(field)
    field.blobs.map do |blob|
      preview = @template.main_app.polymorphic_path(blob) if ActiveStorage.web_image_content_types.include?(blob.content_type)
      { name: blob.filename.to_s, value: blob.signed_id, size: blob.byte_size, preview_url: preview }
    end
  end
end
