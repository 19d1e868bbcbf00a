# frozen_string_literal: true

# Keeps scripts off the network until the stylesheets have loaded, so that a page is painted sooner on a slow link.
# @requires_ancestor: ActionView::Base
module PolarisScriptsHelper
  # For the head, between the stylesheets and the import map. A browser stops at any inline script until it has the
  # stylesheets above, so it finds the imports below only then. A pin waits if it has `preload: false`.
  # The script notes a click that comes too early, which registerControllers repeats.
  #: -> String
  def polaris_wait_for_stylesheets
    javascript_tag('addEventListener("click", (event) => (window.polarisClicked = event.target));', nonce: true)
  end

  # javascript_include_tag, for a bundle that is a module. A browser looks ahead for `src`, and not for an import.
  #: (String, **untyped) -> String
  def polaris_javascript_include_tag(source, **attributes)
    return javascript_include_tag(source, **attributes, type: "module") unless polaris_allows_inline_scripts?

    import = javascript_tag("import #{javascript_path(source).to_json}", { **attributes, type: "module", nonce: true })
    safe_join([ polaris_wait_for_stylesheets, import ], "\n")
  end

  private

  #: -> bool
  def polaris_allows_inline_scripts?
    directives = request.content_security_policy&.directives || {}
    deciding = %w[script-src-elem script-src default-src].find { |name| directives.key?(name) }
    with_nonce = request.content_security_policy_nonce_directives || %w[script-src]
    deciding.nil? || (with_nonce.include?(deciding) && request.content_security_policy_nonce.present?)
  end
end
