# frozen_string_literal: true

# A `field_rows` for an association that the model `accepts_nested_attributes_for`.
class PolarisNestedRows
  #: (untyped, untyped, untyped) { (untyped) -> untyped } -> void
  def initialize(form, view, association, &fields)
    @form = form
    @view = view
    @association = association.to_sym
    @fields = fields
    @settings = form.object.class.try(:nested_attributes_options)&.[](@association)
    raise PolarisHelper::OptionError, "Polaris field_rows: the model needs `accepts_nested_attributes_for :#{association}`." unless @settings
  end

  #: (**untyped) -> String
  def render(**options)
    model = @form.object.class
    records = @form.object.public_send(@association).to_a
    blank = model.reflect_on_association(@association).klass.new
    # Rows inside rows each have a placeholder of their own.
    placeholder = "__#{@association}#{@form.object_name.to_s.count("[")}__"
    @view.polaris_field_rows(
      id: @form.field_id(@association), label: model.human_attribute_name(@association), placeholder: placeholder,
      content: records.each_with_index.map { |record, index| row(record, index) }, blank_row: row(blank, placeholder), **options
    )
  end

  private

  #: (untyped, untyped) -> String
  def row(record, index)
    @form.fields_for(@association, record, child_index: index, include_id: false) do |form|
      saved = record.persisted?
      @view.polaris_field_row(
        label: record.model_name.human, content: @view.capture(form, &@fields), hidden_fields: (form.hidden_field(:id) if saved),
        removable: !saved || !!@settings[:allow_destroy], remove_name: (form.field_name(:_destroy) if saved), removed: record.marked_for_destruction?
      )
    end
  end
end
