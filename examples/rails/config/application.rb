require_relative "boot"

require "rails"
require "active_job/railtie"
require "active_record/railtie"
require "active_storage/engine"
require "action_controller/railtie"
require "action_view/railtie"

Bundler.require(*Rails.groups)

module Shop
  class Application < Rails::Application
    config.load_defaults 7.1
    config.eager_load = false
    config.consider_all_requests_local = true
    config.active_storage.service = :local
    config.active_storage.analyzers = []
  end
end
