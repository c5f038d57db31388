# A Rails app with Devise and devise-two-factor. It reads one JSON command a line, and answers each with one line.
ENV['DATABASE_URL'], OTP_KEY = ARGV
require 'logger'
require 'rails'
require 'active_record/railtie'
require 'action_controller/railtie'
require 'devise'
require 'devise-two-factor'

class App < Rails::Application
  config.root = __dir__
  config.paths['config/routes.rb'] = 'rails_routes.rb'
  config.eager_load = false
  config.logger = Logger.new(nil)
  config.secret_key_base = 'for-tests-only'
  config.hosts.clear
  config.cache_store = :null_store
  config.action_controller.allow_forgery_protection = false
  config.action_dispatch.show_exceptions = false
end

Devise.setup do |config|
  require 'devise/orm/active_record'
  config.secret_key = 'for-tests-only'
  config.stretches = 4
  config.navigational_formats = []
end

ActiveRecord::Base.establish_connection
ActiveRecord::Base.connection.create_table :users do |table|
  table.string :email, null: false, default: '', index: { unique: true }
  table.string :encrypted_password, null: false, default: ''
  table.string :reset_password_token
  table.datetime :reset_password_sent_at
  table.datetime :locked_at
  table.integer :failed_attempts, null: false, default: 0
  table.string :encrypted_otp_secret, :encrypted_otp_secret_iv, :encrypted_otp_secret_salt
  table.integer :consumed_timestep
  table.boolean :otp_required_for_login
  table.timestamps
end

# The model must exist before the app starts, or Devise refuses every login.
class User < ActiveRecord::Base
  devise :two_factor_authenticatable, :recoverable, :lockable,
         otp_secret_encryption_key: OTP_KEY, unlock_strategy: :time, unlock_in: 1.hour
end

class ApplicationController < ActionController::Base
  before_action { devise_parameter_sanitizer.permit(:sign_in, keys: [:otp_attempt]) if devise_controller? }

  def show
    render json: user_signed_in?
  end
end

Devise.warden { |manager| manager.default_strategies(scope: :user).unshift :two_factor_authenticatable }
App.initialize!

module Commands
  module_function

  def user_named(name) = User.find_by!(email: name)
  def browser = ActionDispatch::Integration::Session.new(App)

  def set_pepper(pepper)
    Devise.pepper = pepper
  end

  def sign_up(name, password)
    User.create!(email: name, password: password).id
  end

  def log_in(name, password, code = nil)
    session = browser
    session.post '/users/sign_in', params: { user: { email: name, password: password, otp_attempt: code } }
    session.status == 401 ? nil : session.cookies.to_hash
  end

  def is_signed_in(cookies)
    session = browser
    cookies.each { |name, value| session.cookies[name] = value }
    session.get '/'
    session.response.body == 'true'
  end

  def change_password(name, password)
    user_named(name).update!(password: password)
  end

  def make_reset_token(name)
    user_named(name).send(:set_reset_password_token)
  end

  def is_reset_token_good(name, token)
    user = User.with_reset_password_token(token)
    user&.email == name && user.reset_password_period_valid?
  end

  def lock(name, hours_ago)
    user_named(name).update!(locked_at: hours_ago.hours.ago)
  end

  def add_authenticator(name)
    user = user_named(name)
    user.update!(otp_secret: User.generate_otp_secret, otp_required_for_login: true)
    user.otp_secret
  end
end

$stdout.sync = true
$stdin.each_line do |line|
  answer = begin
    { result: Commands.public_send(*JSON.parse(line)) }
  rescue StandardError => error
    { error: "#{error.class}: #{error.message}" }
  end
  puts JSON.generate(answer)
end
