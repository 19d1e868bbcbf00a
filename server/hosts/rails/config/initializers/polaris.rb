# frozen_string_literal: true

# Connects the Polaris files in app/helpers to Rails. Settings go under config.x.polaris in your own configuration.

Rails.application.config.to_prepare do
  # Every form builder gets the fields, also one of your own or of a gem.
  ActionView::Helpers::FormHelper # Loads FormBuilder.
  ActionView::Helpers::FormBuilder.include(PolarisFields)

  ActiveSupport.on_load(:view_component) { prepend PolarisInComponents }
  ActiveSupport.on_load(:action_controller_base) { include PolarisBesideGem } if defined?(Polaris::ViewHelper)
end

# render component: "TodoList", props: { todos: todos }
ActiveSupport.on_load(:action_controller_base) do
  next if defined?(React::Rails::Railtie) # The react-rails gem has its own.

  ActionController::Renderers.add :component do |name, options|
    settings = { prerender: true, **options.slice(:prerender, :camelize_props, :tag, :id, :class, :data, :aria) }
    island = view_context.react_component(name, options.fetch(:props, {}), settings)
    self.content_type ||= Mime[:html]
    render_to_string(html: island, layout: options.fetch(:layout, :default))
  end
end
