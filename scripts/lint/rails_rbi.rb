# frozen_string_literal: true

# Tells Sorbet the names of Rails' methods, for each constant of Rails that the given files mention.
# Tapioca would add their arities, and takes minutes.
%w[ rails action_controller action_view active_record active_support/all rails/generators ].each { |name| require name }

module RailsRbi
  extend self

  RAILS = /\A(Action[A-Z]|Active[A-Z]|Rails\b|I18n\b|Rack\b|Mime\b|Thor\b)/
  CORE = [ Object, Module, Class, String, Symbol, Array, Hash, Range, Numeric, Integer, Time, Date, Enumerable ].freeze

  #: (Array[String]) -> void
  def print_all(paths)
    source = paths.map { |path| File.read(path, encoding: "UTF-8") }.join("\n")
    names = "ActionView::Base ActionController::Base #{source}".scan(/\b[A-Z]\w*(?:::[A-Z]\w*)*/).flatten.grep(RAILS)
    nested = names.flat_map { |name| name.split("::").then { |parts| parts.each_index.map { |i| parts.take(i + 1).join("::") } } }
    declarations = nested.uniq.filter_map { |name| constant(name) }
    puts "# typed: true", declarations, CORE.map { |core| extensions(core) }, view(source)
  end

  private

  #: (String) -> String?
  def constant(name)
    value = Object.const_get(name)
    return "#{name} = T.unsafe(nil)" unless value.is_a?(Module)

    instance = value.instance_methods + value.private_instance_methods - Object.instance_methods - Object.private_instance_methods
    instance += [ :initialize ] if value.is_a?(Class)
    parent = " < StandardError" if value < Exception
    declare(value, "#{name}#{parent}", instance, value.methods - value.class.instance_methods)
  rescue NameError
    nil
  end

  #: (untyped) -> String
  def extensions(core)
    added = ->(method) { method.source_location&.first&.include?("active_support") }
    instance = core.instance_methods.select { |name| added.(core.instance_method(name)) }
    declare(core, core.name, instance, core.singleton_methods(false).select { |name| added.(core.method(name)) })
  end

  # A helper module runs in a view, beside every other helper and one method for each partial.
  #: (String) -> Array[String]
  def view(source)
    helpers = source.scan(/^module (\w+Helper)$/).flatten.uniq
    partials = Dir["partials/**/*.liquid"].map { |path| "polaris_#{File.basename(path, ".liquid")}" }
    partials = partials.reject { |name| source.match?(/def #{name}\b/) }
    from_controller = %w[ protect_against_forgery? form_authenticity_token content_security_policy_nonce cookies main_app ]
    [
      declare(Class.new, "PolarisView < ActionView::Base", partials + from_controller, []),
      *source.scan(/^module (\w+)$/).flatten.uniq.map { |name| "module #{name}; include Kernel; end" },
      *helpers.map { |name| "class PolarisView; include #{name}; end\nmodule #{name}; extend T::Helpers; requires_ancestor { PolarisView }; end" }
    ]
  end

  #: (untyped, String, Array[untyped], Array[untyped]) -> String
  def declare(value, name, instance, singleton)
    methods = instance.grep(/\A\w+[?!=]?\z|\A\[\]=?\z/) + singleton.grep(/\A\w+[?!=]?\z|\A\[\]=?\z/).map { |method| "self.#{method}" }
    [ "#{value.is_a?(Class) ? "class" : "module"} #{name}", *methods.map { |method| "  def #{method}(*args, **options, &block); end" }, "end" ].join("\n")
  end
end

RailsRbi.print_all(ARGV)
