module PolarisHelper
  # Turns the spellings of Rails' own helpers into a partial's options. An option that the partial has is never touched.
  class Spellings
    TEXT_OPTIONS = %i[content label title heading text message name source].freeze
    # These are known by their heading, and their content is more than a line of text.
    HEADED = %w[page section modal empty_state].freeze
    HTML = /\A(class|style|id|role|tabindex|hidden|inert|lang|dir|translate|draggable|(data|aria)(-.+)?)\z/
    ACTION_HTML = /\A(title|rel|download|hreflang|accesskey|autofocus|form(action|method|novalidate|target|enctype))\z/
    # On a field these belong to the input, where events start and screen readers look.
    INPUT_HTML = /\A(tabindex|list|auto(capitalize|complete|correct|focus)|enterkeyhint|inputmode|m(ax|in)length|spellcheck|title|(data|aria)(-.+)?)\z/
    ALIASES = {
      autocomplete: :auto_complete, autofocus: :auto_focus, colspan: :col_span, href: :url, inputmode: :input_mode,
      maxlength: :max_length, minlength: :min_length, multiple: :allow_multiple, readonly: :read_only, rows: :multiline,
      spellcheck: :spell_check
    }.freeze
    METHODS = %w[get post put patch delete].freeze

    class << self
      # The options of a call such as `polaris_link "Edit", product, class: "x"`.
      #: (String, Array[untyped], bool) -> untyped
      def arguments(partial, given, block)
        return given.first if given.size < 2 && (given.first.nil? || options?(given.first))

        *values, options = options?(given.last) ? given : [ *given, {} ]
        names = positions(partial, block)
        if values.size > names.size
          raise OptionError, "Polaris #{partial}: the call takes #{[ *names, "options by name" ].join(", then ")}, and has #{values.size} without a name."
        end

        names.take(values.size).zip(values).to_h.merge(options.to_h.symbolize_keys)
      end

      private

      #: (untyped) -> bool
      def options?(value)
        return true if value.is_a?(Hash)
        return false if value.nil? || value.respond_to?(:to_model) || HostValues.many?(value)

        value.respond_to?(:to_h) && !HostValues.own_text(value)
      end

      # As in `link_to`, a block takes the place of the text, and the address comes first.
      #: (String, bool) -> Array[Symbol]
      def positions(partial, block)
        declared = TYPES.fetch(partial)["fields"]
        names = block || HEADED.include?(partial) ? TEXT_OPTIONS - [ :content ] : TEXT_OPTIONS
        names -= [ :name ] if declared.key?("form")
        [ names.find { |name| declared.key?(name.name) }, (:url if declared.key?("url")) ].compact
      end
    end

    # `known` lists the options of the partial, or of the action or item in it.
    #: (untyped, Array[Symbol]) -> void
    def initialize(view, known)
      @view = view
      @known = known
    end

    # What is neither an option nor a spelling of Rails' is refused by name.
    #: (Hash[Symbol, untyped]) -> Hash[Symbol, untyped]
    def read(given)
      options = given.slice(*@known)
      given.except(*@known).each { |name, value| read_one(options, name, value) }
      send_with(options, options.delete(:method)) if options.key?(:method) && takes?(:url, :submit, :attributes) && !takes?(:method)
      options.each_key { |name| Options.unknown(name, @known.map(&:to_s)) unless takes?(name) }
    end

    private

    #: (Hash[Symbol, untyped], Symbol, untyped) -> void
    def read_one(options, name, value)
      if takes?(ALIASES[name]) then options[ALIASES.fetch(name)] = value
      elsif name == :type && takes?(:submit) && value.to_s.in?(%w[submit button]) then options[:submit] = value.to_s == "submit"
      elsif name == :type && takes?(:submit, :attributes) && value.to_s == "reset" then add(options, :attributes, type: "reset")
      elsif name == :confirm && takes?(:submit, :attributes) then confirm(options, value)
      elsif takes?(:input_attributes) && name.match?(INPUT_HTML) then add(options, :input_attributes, name => value)
      elsif takes?(:attributes) && (name.match?(HTML) || (name.match?(ACTION_HTML) && takes?(:url))) then add(options, :attributes, name => value)
      else options[name] = value
      end
    end

    #: (Hash[Symbol, untyped], untyped) -> void
    def confirm(options, question)
      add(options, :attributes, data: { turbo_confirm: question, polaris_confirm: "" }) if question.present?
    end

    # The markup that `button` gives for a method, through the options that every action has.
    #: (Hash[Symbol, untyped], untyped) -> void
    def send_with(options, method)
      method = (method || "get").to_s.downcase
      raise Options::Problem, %(has the method "#{method}". Allowed: #{METHODS.join(", ")}.) unless METHODS.include?(method)
      return if method == "get"
      raise Options::Problem, %(has the method "#{method}", and no url to send it to.) if options[:url].blank?

      url = @view.url_for(options.delete(:url))
      target = options.delete(:external) ? "_blank" : options.delete(:target)
      add(options, :attributes, formaction: url, formmethod: "post", formtarget: target)
      options.merge!(submit: true, form: "polaris-action-form#{"-elsewhere" if @view.polaris.is_elsewhere(url)}")
      return if method == "post"

      add(options, :attributes, data: { polaris_name: options[:name], polaris_value: options[:value].to_s }) if options[:name]
      options.merge!(name: "_method", value: method)
    end

    #: (Hash[Symbol, untyped], Symbol, Hash[Symbol, untyped]) -> void
    def add(options, name, attributes)
      attributes = { class: @view.token_list(attributes[:class]).presence } if attributes.key?(:class)
      options[name] = [ options[name], attributes ].compact
    end

    #: (*Symbol?) -> bool
    def takes?(*names)
      names.all? { |name| @known.include?(name) }
    end
  end
end
