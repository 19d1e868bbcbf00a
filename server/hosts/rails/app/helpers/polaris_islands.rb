# frozen_string_literal: true

# Writes the markup of react_component. One is made for each view. config.x.polaris.view_helper_implementation replaces it.
class PolarisIslands
  # A class from the settings, which may name it so that it can be reloaded.
  def self.configured(setting, default)
    chosen = Rails.configuration.x.polaris[setting] || default
    chosen.is_a?(String) ? chosen.constantize : chosen
  end

  def initialize(view)
    @view = view
  end

  def react_component(name, props = {}, options = {}, &block)
    options = options.is_a?(Symbol) ? { tag: options } : options.to_h.symbolize_keys
    mode = options[:prerender]
    raise ArgumentError, "react_component: prerender is #{mode.inspect}. Allowed: true, false, :static." unless [nil, false, true, :static].include?(mode)

    # As in react-rails, JSON that arrives as text keeps its keys.
    camel = !props.is_a?(String) && options.fetch(:camelize_props) { Rails.configuration.x.polaris.camelize_props }
    props = camel ? camelize(read(name, props)) : read(name, props)
    prefix = "#{SecureRandom.alphanumeric(8)}-"
    rendered = prerender(name.to_s, props, static: mode == :static, id_prefix: prefix) if mode

    values = { component: name.to_s, props: props.to_json }
    values.update(hydrate: true, id_prefix: prefix, logs: rendered[:logs].presence&.to_json) if rendered
    attributes = options.except(:tag, :prerender, :camelize_props)
    attributes = with_controller(attributes, values) unless rendered && mode == :static

    content = rendered ? rendered[:html].html_safe : block && @view.capture(&block)
    @view.content_tag(options[:tag] || :div, content, attributes)
  end

  private

  def read(name, props)
    object = props.is_a?(String) ? JSON.parse(props.presence || "{}", max_nesting: PolarisHelper::HostValues::DEPTH) : PolarisHelper::HostValues.data(props || {}).as_json
    object.is_a?(Hash) ? object : raise(ArgumentError, "react_component: the props of #{name} must be a hash or a JSON object, not #{object.inspect.truncate(60)}.")
  rescue PolarisHelper::Options::Problem => problem
    raise ArgumentError, "react_component: a prop of #{name} #{problem.message}"
  rescue JSON::NestingError
    raise ArgumentError, "react_component: a prop of #{name} is nested deeper than the limit of #{PolarisHelper::HostValues::DEPTH} levels."
  rescue JSON::ParserError => error
    raise ArgumentError, "react_component: the props of #{name} are not JSON (#{error.message.truncate(100)})."
  end

  def camelize(value)
    case value
    when Hash then value.to_h { |key, entry| [key.camelize(:lower), camelize(entry)] }
    when Array then value.map { |entry| camelize(entry) }
    else value
    end
  end

  # After one failure the rest of the page does not ask, or each island would wait for its own time limit.
  def prerender(name, props, **settings)
    raise @outage if @outage

    (@renderer ||= self.class.configured(:server_renderer, PolarisPrerenderer).new).render(name, props, **settings)
  rescue PolarisPrerenderer::Unavailable => error
    @outage = error
    Rails.logger.warn("Polaris: #{name} is left to render in the browser, because #{error.message}")
    nil
  end

  def with_controller(attributes, values)
    data = attributes[:data].to_h.symbolize_keys
    controller = @view.token_list("polaris-react", data[:controller], attributes[:"data-controller"])
    own = values.compact.transform_keys { |key| :"polaris_react_#{key}_value" }
    attributes.except(:"data-controller").merge(data: { **data, controller: controller, **own })
  end
end
