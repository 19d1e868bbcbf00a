# frozen_string_literal: true

# Joins `f.label` to its field. Rails draws the two apart, in either order, and a Polaris field holds its own label.
# So whichever comes second takes the first back out of the page that is being written.
class PolarisLabels
  #: (untyped) -> void
  def initialize(view)
    @view = view
    @labels = {}
    @fields = {}
  end

  # The block draws the field, with the text of its label if that has one.
  #: (String) { (untyped) -> String } -> String
  def field(id, &draw)
    markup, text = @labels.delete(id)
    replace(markup, "") if markup
    draw.call(text).tap { |field| @fields[id] = [ field, draw ] unless markup }
  end

  # The block draws a label on its own.
  #: (String, untyped) { -> String } -> String
  def label(id, text, &draw)
    markup, redraw = @fields.delete(id)
    # A label that is written around its field.
    return redraw.call(text.to_str.sub(markup.to_str, "").strip.html_safe.presence) if markup && text&.include?(markup)
    return "".html_safe if markup && (text.nil? || replace(markup, redraw.call(text)))

    draw.call.tap { |label| @labels[id] = [ label, text ] }
  end

  private

  #: (String, String) -> bool
  def replace(old, new)
    page = @view.output_buffer.try(:raw_buffer)
    start = page&.rindex(old.to_str)
    page[start, old.size] = new.to_str if start
    !start.nil?
  end
end
