module PolarisHelper
  # Keeps text as text in a style or a srcset, where escaping HTML is not enough.
  module SafePlaces
    CLOSERS = { "(" => ")", "[" => "]" }.freeze

    class << self
      # One CSS value. Text that would end its declaration, or swallow the next, becomes `unset`.
      #: (String) -> String
      def css(value)
        text = value.squish.delete_suffix(";")
        return "unset" if text.match?(%r{[;{}\\]|/\*})

        closers = [] #: Array[untyped]
        text.scan(/"[^"]*"|'[^']*'|["'()\[\]]/).each do |mark|
          next closers << CLOSERS[mark] if CLOSERS.key?(mark)
          return "unset" if mark.size == 1 && closers.pop != mark
        end
        closers.empty? ? text : "unset"
      end

      # An address in a srcset, where a space or a comma at either end would end it.
      #: (String) -> String
      def srcset(address)
        address.strip.gsub(/[\0- ]|\A,|,\z/) { |mark| format("%%%02X", mark.ord) }
      end
    end
  end
end
