# frozen_string_literal: true

# Makes cached fragments expire when one of the kit's files changes. Rails' digests follow only `render`, and a partial
# may be reached through a form builder or a helper of the app's, so every fragment depends on the whole kit.
module PolarisCacheHelper
  #: -> Array[untyped]
  def view_cache_dependencies
    # Rails empties this cache whenever a view changes.
    digest = lookup_context.digest_cache["polaris.kit"] ||= begin
      templates = PolarisHelper::DATA["partials"].flat_map { |name| lookup_context.find_all(name, [ PolarisHelper::FOLDER ], true, [], formats: [ :html ]) }
      helpers = Dir[File.join(__dir__.to_s, "polaris_*.{rb,json}")].sort.map { |path| File.binread(path) }
      ActiveSupport::Digest.hexdigest([ *templates.map { |template| template.source.b }, *helpers ].join)
    end
    [ *(super if defined?(super)), digest ]
  end
end
