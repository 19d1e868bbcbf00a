Rails.application.routes.draw do
  resources :lamps
  resources :makers
  namespace(:admin) { resources :notes }
  resource :catalog, only: %i[show update], controller: :catalog
  resource :survey, only: %i[new create]
end
