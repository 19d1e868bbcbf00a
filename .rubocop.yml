inherit_gem: { rubocop-rails-omakase: rubocop.yml }

AllCops:
  TargetRubyVersion: 3.1
  SuggestExtensions: false

# `#: (String) -> String` is a signature, which Sorbet checks.
Layout/LeadingCommentSpace:
  AllowRBSInlineAnnotation: true

# Omakase asks this only of an app's own folders, which is where these files are copied to.
Style/StringLiterals:
  Include: ["**/*"]
