require_relative "support"

class ScriptsTest < ViewTest
  def scripts(nonce: nil, nonce_directives: nil, &policy)
    renderer = ApplicationController.renderer.new(
      "action_dispatch.content_security_policy" => policy && ActionDispatch::ContentSecurityPolicy.new(&policy),
      "action_dispatch.content_security_policy_nonce_generator" => nonce && ->(_) { nonce },
      "action_dispatch.content_security_policy_nonce_directives" => nonce_directives
    )
    tag = '<%= polaris_javascript_include_tag "/bundle.js", "data-turbo-track": "reload" %>'
    Nokogiri::HTML5.fragment(renderer.render(inline: tag, layout: false)).css("script")
  end

  test "a bundle is imported behind a script that waits, where the policy lets both run" do
    {
      scripts => nil,
      scripts { |policy| policy.frame_ancestors :self } => nil,
      scripts(nonce: "abc") { |policy| policy.script_src :self } => "abc"
    }.each do |(wait, import), nonce|
      assert_equal({ "nonce" => nonce }.compact, wait.to_h)
      assert_equal({ "type" => "module", "data-turbo-track" => "reload", "nonce" => nonce }.compact, import.to_h)
      assert_includes import.text, 'import "/bundle.js"'
    end
  end

  test "a policy that would block an inline script gets a plain tag" do
    [
      scripts { |policy| policy.script_src :self },
      scripts(nonce: "") { |policy| policy.script_src :self },
      scripts(nonce: "abc") { |policy| policy.default_src :self },
      scripts(nonce: "abc") { |policy| policy.script_src_elem :self },
      scripts(nonce: "abc", nonce_directives: %w[style-src]) { |policy| policy.script_src :self }
    ].each do |tags|
      assert_equal [ { "src" => "/bundle.js", "type" => "module", "data-turbo-track" => "reload" } ], tags.map(&:to_h)
    end
  end
end
