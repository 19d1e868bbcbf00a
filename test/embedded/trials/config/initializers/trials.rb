Rails.application.routes.prepend do
  %w[ show answer chain streamed billing late ].each { |action| match "trials/#{action}", to: "trials##{action}", via: %i[ get post ] }
end
